//! Where in the input something is, and what a function first makes of it.

use crate::support::comparing::{
    compared_key::{Rank, first_ranked},
    ranking::{Ascending, Descending, Direction},
};
use crate::support::iteration::adaptors::{adaptor, one_or_none};
use core::iter::{Enumerate, Fuse};

/// Returns the first `Some` that `f` gives for an item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["x", "7", "8"] |> find_map(_.parse::<u8>().ok())), Some(7));
/// ```
#[doc(alias = "firstNotNullOfOrNull")]
pub fn find_map<I, T, F>(f: F, items: I) -> Option<T>
where
    I: IntoIterator,
    F: FnMut(I::Item) -> Option<T>,
{
    items.into_iter().find_map(f)
}

/// Yields the index of each item that passes `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([4, 1, 6] |> positions(_ > 3) |> to_vec), [0, 2]);
/// ```
#[doc(alias("indices", "findIndices"))]
pub fn positions<I, P>(test: P, items: I) -> Positions<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(I::Item) -> bool,
{
    Positions { items: items.into_iter().fuse().enumerate(), test }
}

/// Returns the index of the item that [`min_by`](crate::reduce::min_by) would return.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["wasp", "ant", "bee"] |> position_min_by(_.len())), Some(1));
/// ```
#[doc(alias("argmin", "position_min_by_key"))]
pub fn position_min_by<I, K, F>(key: F, items: I) -> Option<usize>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    position_of_first(Ascending, key, items)
}

/// Returns the index of the item that [`max_by`](crate::reduce::max_by) would return: the first with the greatest key.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp", "moth"] |> position_max_by(_.len())), Some(1));
/// ```
#[doc(alias("argmax", "position_max_by_key"))]
pub fn position_max_by<I, K, F>(key: F, items: I) -> Option<usize>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    position_of_first(Descending, key, items)
}

pub(crate) fn position_of_first<D: Direction, I: IntoIterator>(
    _: D,
    key: impl Rank<I::Item>,
    items: I,
) -> Option<usize> {
    first_ranked::<D, _, _>(key, |(_, item)| item, items.into_iter().enumerate()).map(|(position, _)| position)
}

adaptor! {
    /// The iterator that [`positions`] returns.
    pub struct Positions<I, P> { items: Enumerate<Fuse<I>>, test: P }
}

one_or_none! {
    impl<I, P> Iterator for Positions<I, P> where [I: Iterator, P: FnMut(I::Item) -> bool] {
        fn step(indexed in Enumerate<Fuse<I>>, test) -> Option<usize> { test(indexed.1).then_some(indexed.0) }
    }
}

impl<I, P> DoubleEndedIterator for Positions<I, P>
where
    I: DoubleEndedIterator + ExactSizeIterator,
    P: FnMut(I::Item) -> bool,
{
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        self.items.by_ref().rev().find_map(|(index, item)| (self.test)(item).then_some(index))
    }
}
