//! Laziness for operations that have to read their input before they can yield anything.

use super::size_hint::{self, SizeHint};
use std::{iter::Rev, vec};

/// An iterator that calls `start` on its input when the first item is asked for, and then yields what that returned.
///
/// The functions are pointers so that the type can be named. Neither is called per item.
#[derive(Clone)]
pub(crate) struct Deferred<Input, Output> {
    input: Option<Input>,
    output: Option<Output>,
    predict: fn(&Input) -> SizeHint,
    start: fn(Input) -> Output,
}

impl<Input, Output> Deferred<Input, Output> {
    /// `predict` gives the size hint until `start` has run.
    pub(crate) fn new(input: Input, predict: fn(&Input) -> SizeHint, start: fn(Input) -> Output) -> Self {
        Self { input: Some(input), output: None, predict, start }
    }

    /// `None` only if `start` has panicked.
    #[inline]
    fn output(&mut self) -> Option<&mut Output> {
        if self.output.is_none() {
            self.output = self.input.take().map(self.start);
        }
        self.output.as_mut()
    }

    fn into_output(self) -> Option<Output> {
        self.input.map(self.start).or(self.output)
    }
}

impl<Input, Output: Iterator> Iterator for Deferred<Input, Output> {
    type Item = Output::Item;

    #[inline]
    fn next(&mut self) -> Option<Output::Item> {
        self.output()?.next()
    }

    fn size_hint(&self) -> SizeHint {
        match (&self.input, &self.output) {
            (Some(input), _) => (self.predict)(input),
            (None, Some(output)) => output.size_hint(),
            (None, None) => size_hint::ENDED,
        }
    }

    fn nth(&mut self, index: usize) -> Option<Output::Item> {
        self.output()?.nth(index)
    }

    fn count(self) -> usize {
        self.into_output().map_or(0, Iterator::count)
    }

    #[inline]
    fn fold<A, F: FnMut(A, Output::Item) -> A>(self, start: A, f: F) -> A {
        match self.into_output() {
            Some(output) => output.fold(start, f),
            None => start,
        }
    }

    fn collect<C: FromIterator<Output::Item>>(self) -> C {
        self.into_output().map_or_else(|| C::from_iter(None), Iterator::collect)
    }
}

impl<Input, Output: DoubleEndedIterator> DoubleEndedIterator for Deferred<Input, Output> {
    #[inline]
    fn next_back(&mut self) -> Option<Output::Item> {
        self.output()?.next_back()
    }
}

pub(crate) type Backwards<T> = Rev<vec::IntoIter<T>>;

/// Reads all the items now, to yield them last first.
pub(crate) fn backwards<I: IntoIterator>(items: I) -> Backwards<I::Item> {
    items.into_iter().collect::<Vec<I::Item>>().into_iter().rev()
}
