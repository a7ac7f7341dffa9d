//! The operations on overlapping groups that need no allocation.

use crate::support::iteration::{
    adaptors::{adaptor, delegate, one_or_none},
    neighbours::{Both, Neighbours},
};
use core::iter::Fuse;

/// Yields each item with the one after it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 4, 9] |> pairwise |> map(|(a, b)| b - a) |> to_vec), [3, 5]);
/// ```
#[doc(alias("zipWithNext", "tuple_windows"))]
pub fn pairwise<I: IntoIterator<Item: Clone>>(items: I) -> Pairwise<I::IntoIter> {
    Pairwise { inner: Neighbours::new(items.into_iter()) }
}

/// Yields the last item of each window, which undoes `trailing_window`. An empty window yields nothing.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=4 |> trailing_window(3) |> unwindow |> to_vec), [1, 2, 3, 4]);
/// ```
pub fn unwindow<I: IntoIterator<Item: IntoIterator>>(items: I) -> Unwindow<I::IntoIter> {
    Unwindow { items: items.into_iter().fuse() }
}

adaptor! {
    /// The iterator that [`pairwise`] returns.
    pub struct Pairwise<I, T = <I as Iterator>::Item> { inner: Neighbours<I, T, Both> }
}

delegate! {
    impl<I> Iterator for Pairwise<I> where [I: Iterator<Item: Clone>] { type Item = (I::Item, I::Item); }
}

impl<I: ExactSizeIterator<Item: Clone>> ExactSizeIterator for Pairwise<I> {}

adaptor! {
    /// The iterator that [`unwindow`] returns.
    pub struct Unwindow<I> { items: Fuse<I> }
}

one_or_none! {
    impl<I, T> DoubleEndedIterator for Unwindow<I> where [I: Iterator<Item: IntoIterator<Item = T>>] {
        fn step(window in I) -> Option<T> { window.into_iter().last() }
    }
}
