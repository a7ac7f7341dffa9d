//! Stretches given by position.

use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    neighbours::{Earlier, Neighbours},
};
use core::iter::{Skip, Take};

/// Yields the first `n` items, or all of them if there are fewer.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1.. |> take(2) |> to_vec), [1, 2]);
/// ```
#[doc(alias = "limit")]
pub fn take<I: IntoIterator>(n: usize, items: I) -> Take<I::IntoIter> {
    items.into_iter().take(n)
}

/// Yields the items after the first `n`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> skip(2) |> to_vec), [3]);
/// ```
#[doc(alias = "drop")]
pub fn skip<I: IntoIterator>(n: usize, items: I) -> Skip<I::IntoIter> {
    items.into_iter().skip(n)
}

/// Yields at most `length` items, starting at the index `offset`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> slice(1, 2) |> to_vec), [2, 3]);
/// ```
#[doc(alias = "copyOfRange")]
pub fn slice<I: IntoIterator>(offset: usize, length: usize, items: I) -> Take<Skip<I::IntoIter>> {
    items.into_iter().skip(offset).take(length)
}

/// Yields all items but the first.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> tail |> to_vec), [2, 3]);
/// ```
pub fn tail<I: IntoIterator>(items: I) -> Skip<I::IntoIter> {
    skip(1, items)
}

/// Yields all items but the last, reading one ahead.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> init |> to_vec), [1, 2]);
/// ```
pub fn init<I: IntoIterator>(items: I) -> Init<I::IntoIter> {
    Init { inner: Neighbours::new(items.into_iter()) }
}

adaptor! {
    /// The iterator that [`init`] returns.
    pub struct Init<I, T = <I as Iterator>::Item> { inner: Neighbours<I, T, Earlier> }
}

delegate! {
    impl<I> Iterator for Init<I> where [I: Iterator] { type Item = I::Item; }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Init<I> {}
