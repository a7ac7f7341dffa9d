//! Operations that look at one item at a time.

use crate::support::iteration::adaptors::{adaptor, one_for_one};
use core::iter::{Cloned, Copied, Enumerate, FilterMap, FlatMap, Flatten, Fuse, Inspect, Map};

/// Yields `f` of each item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=3 |> map(_ * 2) |> to_vec), [2, 4, 6]);
/// ```
#[doc(alias("mapN", "column", "extract"))]
pub fn map<I, U, F>(f: F, items: I) -> Map<I::IntoIter, F>
where
    I: IntoIterator,
    F: FnMut(I::Item) -> U,
{
    items.into_iter().map(f)
}

/// Yields `f` of each item that passes `test`, and the other items unchanged.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=4 |> map_if(_ % 2 == 0, _ * 10) |> to_vec), [1, 20, 3, 40]);
/// ```
///
/// Both kinds of item have one type, so borrowed items usually go through [`copied`] or [`cloned`] first.
#[doc(alias = "ifThenElse")]
pub fn map_if<I, P, F>(test: P, f: F, items: I) -> MapIf<I::IntoIter, P, F>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
    F: FnMut(I::Item) -> I::Item,
{
    MapIf { items: items.into_iter().fuse(), test, f }
}

/// Yields what `f` returns in `Some`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["1", "x", "3"] |> filter_map(_.parse::<i32>().ok()) |> to_vec), [1, 3]);
/// ```
pub fn filter_map<I, U, F>(f: F, items: I) -> FilterMap<I::IntoIter, F>
where
    I: IntoIterator,
    F: FnMut(I::Item) -> Option<U>,
{
    items.into_iter().filter_map(f)
}

/// Yields the items of everything that `f` returns.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a b", "c"] |> flat_map(words) |> to_vec), ["a", "b", "c"]);
/// ```
#[doc(alias("flatMap", "unfold"))]
pub fn flat_map<I, U, F>(f: F, items: I) -> FlatMap<I::IntoIter, U, F>
where
    I: IntoIterator,
    U: IntoIterator,
    F: FnMut(I::Item) -> U,
{
    items.into_iter().flat_map(f)
}

/// Yields the items of each item, removing one level of nesting.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([vec![1, 2], vec![], vec![3]] |> flatten |> to_vec), [1, 2, 3]);
/// ```
#[doc(alias("collapse", "unwrap"))]
pub fn flatten<I: IntoIterator<Item: IntoIterator>>(items: I) -> Flatten<I::IntoIter> {
    items.into_iter().flatten()
}

/// Yields `(index, item)`, counting from 0.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(['a', 'b'] |> enumerate |> to_vec), [(0, 'a'), (1, 'b')]);
/// ```
#[doc(alias = "normalize")]
pub fn enumerate<I: IntoIterator>(items: I) -> Enumerate<I::IntoIter> {
    items.into_iter().enumerate()
}

/// Yields a copy of each borrowed item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(&[1, 2] |> copied |> to_vec), [1, 2]);
/// ```
pub fn copied<'a, I: IntoIterator<Item = &'a T>, T: Copy + 'a>(items: I) -> Copied<I::IntoIter> {
    items.into_iter().copied()
}

/// Yields a clone of each borrowed item.
///
/// ```
/// # use collection_core::prelude::*;
/// let names = [String::from("Ada")];
/// assert_eq!(pipe!(&names |> cloned |> to_vec), names);
/// ```
#[doc(alias = "copyOf")]
pub fn cloned<'a, I: IntoIterator<Item = &'a T>, T: Clone + 'a>(items: I) -> Cloned<I::IntoIter> {
    items.into_iter().cloned()
}

/// Yields the items unchanged, showing each to `f` as it passes.
///
/// ```
/// # use collection_core::prelude::*;
/// let mut pulled = 0;
/// assert_eq!(pipe!(1.. |> inspect(|_| pulled += 1) |> find(_ > 2)), Some(3));
/// assert_eq!(pulled, 3);
/// ```
#[doc(alias("apply", "tap", "onEach", "dump", "countIn"))]
pub fn inspect<I, F>(f: F, items: I) -> Inspect<I::IntoIter, F>
where
    I: IntoIterator,
    F: FnMut(&I::Item),
{
    items.into_iter().inspect(f)
}

adaptor! {
    /// The iterator that [`map_if`] returns.
    pub struct MapIf<I, P, F> { items: Fuse<I>, test: P, f: F }
}

one_for_one! {
    impl<I, P, F> DoubleEndedIterator for MapIf<I, P, F>
    where [I: Iterator, P: FnMut(&I::Item) -> bool, F: FnMut(I::Item) -> I::Item] {
        fn step(item in I, test, f) -> I::Item {
            if test(&item) { f(item) } else { item }
        }
    }
}
