//! Folds from the left that yield every accumulator.

use crate::support::iteration::{
    adaptors::{adaptor, one_for_one},
    size_hint::{self, SizeHint},
};
use core::{iter::Fuse, mem};

/// Yields `start`, then the accumulator after each `f(accumulator, item)`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> scan(10, |total, n| total + n) |> to_vec), [10, 11, 13, 16]);
/// ```
///
/// This is the scan of functional languages. [`Iterator::scan`] is a map with mutable state.
#[doc(alias("scanLeft", "reduction"))]
pub fn scan<I, A, F>(start: A, f: F, items: I) -> Scan<I::IntoIter, A, F>
where
    I: IntoIterator,
    A: Clone,
    F: FnMut(A, I::Item) -> A,
{
    Scan { items: items.into_iter(), accumulator: Some(start), started: false, f }
}

/// Yields the first item, then the accumulator after each `f(accumulator, item)`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([3, 1, 4, 1] |> scan1(i32::max) |> to_vec), [3, 3, 4, 4]);
/// ```
///
/// The accumulator is an item, so borrowed numbers go through [`copied`](super::copied) first.
#[doc(alias = "scanLeft1")]
pub fn scan1<I, F>(f: F, items: I) -> Scan1<I::IntoIter, F>
where
    I: IntoIterator<Item: Clone>,
    F: FnMut(I::Item, I::Item) -> I::Item,
{
    Scan1 { items: items.into_iter().fuse(), accumulator: None, f }
}

adaptor! {
    /// The iterator that [`scan`] returns.
    pub struct Scan<I, A, F> {
        items: I,
        /// `None` once the iterator has ended.
        accumulator: Option<A>,
        started: bool,
        f: F,
    }
}

impl<I: Iterator, A: Clone, F: FnMut(A, I::Item) -> A> Iterator for Scan<I, A, F> {
    type Item = A;

    #[inline]
    fn next(&mut self) -> Option<A> {
        if mem::replace(&mut self.started, true) {
            self.accumulator = Some((self.f)(self.accumulator.take()?, self.items.next()?));
        }
        self.accumulator.clone()
    }

    fn size_hint(&self) -> SizeHint {
        match self.accumulator {
            Some(_) => size_hint::plus(self.items.size_hint(), usize::from(!self.started)),
            None => size_hint::ENDED,
        }
    }

    #[inline]
    fn fold<B, G: FnMut(B, A) -> B>(mut self, start: B, mut g: G) -> B {
        let Some(accumulator) = self.accumulator else { return start };
        let start = if self.started { start } else { g(start, accumulator.clone()) };
        let step = |(accumulator, folded): (A, B), item: I::Item| {
            let accumulator = (self.f)(accumulator, item);
            (accumulator.clone(), g(folded, accumulator))
        };
        self.items.fold((accumulator, start), step).1
    }
}

adaptor! {
    /// The iterator that [`scan1`] returns.
    pub struct Scan1<I, F, T = <I as Iterator>::Item> { items: Fuse<I>, accumulator: Option<T>, f: F }
}

one_for_one! {
    impl<I, F> Iterator for Scan1<I, F> where [I: Iterator<Item: Clone>, F: FnMut(I::Item, I::Item) -> I::Item] {
        fn step(item in I, accumulator, f) -> I::Item {
            let next = match accumulator.take() {
                Some(previous) => f(previous, item),
                None => item,
            };
            accumulator.insert(next).clone()
        }
    }
}
