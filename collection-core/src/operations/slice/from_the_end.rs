//! Stretches measured from the end, which is known only once it has been reached.

use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    deferred::Deferred,
    size_hint::{self, SizeHint},
};
use itertools::Itertools;
use std::{
    collections::{VecDeque, vec_deque},
    iter::Fuse,
    mem, vec,
};

/// Yields the last `n` items, holding no more than that.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> take_last(2) |> to_vec), [4, 5]);
/// ```
///
/// Asking for the first reads the whole input.
#[doc(alias = "takeLast")]
pub fn take_last<I: IntoIterator>(n: usize, items: I) -> TakeLast<I::IntoIter> {
    TakeLast {
        inner: Deferred::new(
            (items.into_iter(), n),
            |(items, n)| size_hint::at_most(items.size_hint(), *n),
            |(items, n)| if n == 0 { VecDeque::new().into_iter() } else { items.tail(n) },
        ),
    }
}

/// Yields all but the last `n` items, reading `n` ahead.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> skip_last(2) |> to_vec), [1, 2, 3]);
/// ```
#[doc(alias = "dropLast")]
pub fn skip_last<I: IntoIterator>(n: usize, items: I) -> SkipLast<I::IntoIter> {
    SkipLast { items: items.into_iter().fuse(), lag: n, held: Ring { slots: Vec::new(), oldest: 0 } }
}

/// Yields the longest run of items at the end that pass `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([2, 1, 4, 6] |> take_last_while(_ % 2 == 0) |> to_vec), [4, 6]);
/// ```
///
/// Every item is tested, from the first on, and one run is held at a time. Asking for the first reads the whole input.
#[doc(alias = "takeLastWhile")]
pub fn take_last_while<I, P>(test: P, items: I) -> TakeLastWhile<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    TakeLastWhile {
        inner: Deferred::new(
            (items.into_iter(), test),
            |(items, _)| size_hint::or_fewer(items.size_hint()),
            |(items, mut test)| {
                let mut run = Vec::new();
                items.for_each(|item| if test(&item) { run.push(item) } else { run.clear() });
                run.into_iter()
            },
        ),
    }
}

/// Yields all but the longest run of items at the end that pass `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([2, 1, 4, 6] |> skip_last_while(_ % 2 == 0) |> to_vec), [2, 1]);
/// ```
///
/// A run of passing items is held until an item that fails shows that it was not the last.
#[doc(alias = "dropLastWhile")]
pub fn skip_last_while<I, P>(test: P, items: I) -> SkipLastWhile<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    SkipLastWhile { items: items.into_iter().fuse(), test, released: VecDeque::new() }
}

adaptor! {
    /// The iterator that [`take_last`] returns.
    pub struct TakeLast<I, T = <I as Iterator>::Item> { inner: Deferred<(I, usize), vec_deque::IntoIter<T>> }
}

delegate! {
    impl<I, T> DoubleEndedIterator for TakeLast<I, T> where [] { type Item = T; }
}

impl<I: ExactSizeIterator> ExactSizeIterator for TakeLast<I> {}

adaptor! {
    /// The iterator that [`skip_last`] returns.
    pub struct SkipLast<I, T = <I as Iterator>::Item> { items: Fuse<I>, lag: usize, held: Ring<T> }
}

#[derive(Clone)]
struct Ring<T> {
    slots: Vec<T>,
    oldest: usize,
}

impl<T> Ring<T> {
    /// Takes `item` in and gives the oldest out, which for a ring without slots is `item` itself.
    #[inline]
    fn exchange(&mut self, item: T) -> T {
        let Some(slot) = self.slots.get_mut(self.oldest) else { return item };
        let oldest = mem::replace(slot, item);
        self.oldest = if self.oldest + 1 == self.slots.len() { 0 } else { self.oldest + 1 };
        oldest
    }
}

impl<I: Iterator> SkipLast<I> {
    fn missing(&self) -> usize {
        self.lag - self.held.slots.len()
    }

    #[inline]
    fn read_ahead(&mut self) {
        let missing = self.missing();
        if missing > 0 {
            self.held.slots.extend(self.items.by_ref().take(missing));
        }
    }
}

impl<I: Iterator> Iterator for SkipLast<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.read_ahead();
        self.items.next().map(|item| self.held.exchange(item))
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::minus(self.items.size_hint(), self.missing())
    }

    #[inline]
    fn fold<A, F: FnMut(A, I::Item) -> A>(mut self, start: A, f: F) -> A {
        self.read_ahead();
        self.items.map(|item| self.held.exchange(item)).fold(start, f)
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for SkipLast<I> {}

adaptor! {
    /// The iterator that [`take_last_while`] returns.
    pub struct TakeLastWhile<I, P, T = <I as Iterator>::Item> { inner: Deferred<(I, P), vec::IntoIter<T>> }
}

delegate! {
    impl<I, P, T> DoubleEndedIterator for TakeLastWhile<I, P, T> where [] { type Item = T; }
}

adaptor! {
    /// The iterator that [`skip_last_while`] returns.
    pub struct SkipLastWhile<I, P, T = <I as Iterator>::Item> {
        items: Fuse<I>,
        test: P,
        /// Items known to come before the final run.
        released: VecDeque<T>,
    }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipLastWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.released.is_empty() {
            // Out of the field while it grows, so that a run which proves to be the last is dropped.
            let mut run = mem::take(&mut self.released);
            self.items.find_map(|item| {
                let passes = (self.test)(&item);
                run.push_back(item);
                (!passes).then_some(())
            })?;
            self.released = run;
        }
        self.released.pop_front()
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::plus(size_hint::or_fewer(self.items.size_hint()), self.released.len())
    }
}
