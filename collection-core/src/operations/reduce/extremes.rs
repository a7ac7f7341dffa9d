//! The least and the greatest item.

use crate::support::comparing::{
    compared_key::{Rank, first_ranked},
    ranking::{Ascending, Descending, Direction},
};
use core::cmp::Ordering;

/// Returns the least item, the first of them if several are equal.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([f64::NAN, 5.0, 2.0] |> min), Some(2.0));
/// ```
///
/// NaN is passed over unless there is nothing else.
#[inline]
pub fn min<I: IntoIterator<Item: PartialOrd>>(items: I) -> Option<I::Item> {
    first_in_order(Ascending::precedes, items)
}

/// Returns the greatest item, the first of them if several are equal.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([5.0, f64::NAN, 2.0] |> max), Some(5.0));
/// ```
///
/// NaN is passed over unless there is nothing else. Among equals, [`Iterator::max`] takes the last.
#[inline]
pub fn max<I: IntoIterator<Item: PartialOrd>>(items: I) -> Option<I::Item> {
    first_in_order(Descending::precedes, items)
}

/// Returns the first item with the least key. A NaN key is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["wasp", "ant", "bee"] |> min_by(str::len)), Some("ant"));
/// ```
#[doc(alias("min", "minBy"))]
pub fn min_by<I, K, F>(key: F, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    first_by_key(Ascending, key, items)
}

/// Returns the first item with the greatest key. A NaN key is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp", "moth"] |> max_by(str::len)), Some("wasp"));
/// ```
#[doc(alias("max", "maxBy"))]
pub fn max_by<I, K, F>(key: F, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    first_by_key(Descending, key, items)
}

/// Returns the first item that is least according to `compare`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["bb", "a", "c"] |> min_with(|a, b| a.len().cmp(&b.len()))), Some("a"));
/// ```
#[doc(alias = "minWith")]
pub fn min_with<I, F>(compare: F, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    F: FnMut(&I::Item, &I::Item) -> Ordering,
{
    items.into_iter().min_by(compare)
}

/// Returns the first item that is greatest according to `compare`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["bb", "a", "cc"] |> max_with(|a, b| a.len().cmp(&b.len()))), Some("bb"));
/// ```
#[doc(alias = "maxWith")]
pub fn max_with<I, F>(mut compare: F, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    F: FnMut(&I::Item, &I::Item) -> Ordering,
{
    first_in_order(|later, earlier| compare(earlier, later).is_lt(), items)
}

/// Inlined, it sees the constants of the stages before it, such as the size of a window.
#[inline(always)]
fn first_in_order<I: IntoIterator>(mut precedes: impl FnMut(&I::Item, &I::Item) -> bool, items: I) -> Option<I::Item> {
    let mut items = items.into_iter();
    let mut best = items.next()?;
    // In a search no comparison waits for the one before it, as each does in a fold.
    while let Some(better) = items.find(|later| precedes(later, &best)) {
        best = better;
    }
    Some(best)
}

pub(crate) fn first_by_key<D: Direction, I: IntoIterator>(_: D, key: impl Rank<I::Item>, items: I) -> Option<I::Item> {
    first_ranked::<D, _, _>(key, |item| item, items.into_iter())
}
