//! Folds from the right that yield every accumulator.

use super::scans::{scan, scan1};
use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    deferred::{Backwards, Deferred, backwards},
    size_hint,
};

/// Yields the accumulators of `f(accumulator, item)` run from the last item back: the total first, `start` last.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> scan_right(0, |total, n| total + n) |> to_vec), [6, 5, 3, 0]);
/// ```
///
/// Asking for the first reads the whole input.
#[doc(alias = "scanRight")]
pub fn scan_right<I, A, F>(start: A, f: F, items: I) -> ScanRight<I::IntoIter, A, F>
where
    I: IntoIterator,
    A: Clone,
    F: FnMut(A, I::Item) -> A,
{
    ScanRight {
        inner: Deferred::new(
            (items.into_iter(), start, f),
            |(items, ..)| size_hint::plus(items.size_hint(), 1),
            |(items, start, f)| backwards(scan(start, f, backwards(items))),
        ),
    }
}

/// Like [`scan_right`], with the last item as the start.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 4, 2, 3] |> scan_right1(i32::max) |> to_vec), [4, 4, 3, 3]);
/// ```
#[doc(alias = "scanRight1")]
pub fn scan_right1<I, F>(f: F, items: I) -> ScanRight1<I::IntoIter, F>
where
    I: IntoIterator<Item: Clone>,
    F: FnMut(I::Item, I::Item) -> I::Item,
{
    ScanRight1 {
        inner: Deferred::new(
            (items.into_iter(), f),
            |(items, _)| items.size_hint(),
            |(items, f)| backwards(scan1(f, backwards(items))),
        ),
    }
}

adaptor! {
    /// The iterator that [`scan_right`] returns.
    pub struct ScanRight<I, A, F> { inner: Deferred<(I, A, F), Backwards<A>> }
}

delegate! {
    impl<I, A, F> DoubleEndedIterator for ScanRight<I, A, F> where [I: Iterator] { type Item = A; }
}

adaptor! {
    /// The iterator that [`scan_right1`] returns.
    pub struct ScanRight1<I, F, T = <I as Iterator>::Item> { inner: Deferred<(I, F), Backwards<T>> }
}

delegate! {
    impl<I, F, T> DoubleEndedIterator for ScanRight1<I, F, T> where [] { type Item = T; }
}

impl<I: ExactSizeIterator, F> ExactSizeIterator for ScanRight1<I, F> {}
