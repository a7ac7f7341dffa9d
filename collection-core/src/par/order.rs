//! Sorts and extremes, by the same rule as the sequential ones.

use rayon::iter::{IntoParallelIterator, ParallelIterator};
use rayon::slice::ParallelSliceMut;

use crate::support::comparing::{
    compared_key::{ByItem, Rank},
    ranking::{Ascending, Descending, Direction, cold_path},
};

/// The items in ascending order. Like every sort it is stable and puts NaN last.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!([2.5, -1.0, 0.0] |> par::sort), [-1.0, 0.0, 2.5]);
/// ```
///
/// Unlike the sequential sorts, these do all their work at once. They give a `Vec`, which any stage may follow.
pub fn sort<I: IntoParallelIterator<Item: PartialOrd>>(items: I) -> Vec<I::Item> {
    let mut items: Vec<I::Item> = items.into_par_iter().collect();
    items.par_sort_by(Ascending::compare);
    items
}

/// The items in ascending order of `key`, which is computed once for each.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["pear", "nut", "fig"] |> par::sort_by(str::len)), ["nut", "fig", "pear"]);
/// ```
pub fn sort_by<I, K>(key: impl Fn(&I::Item) -> K + Send + Sync, items: I) -> Vec<I::Item>
where
    I: IntoParallelIterator,
    K: PartialOrd + Send,
{
    sorted(Ascending, &key, items)
}

/// The items in descending order of `key`, which is computed once for each.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["nut", "pear", "fig"] |> par::sort_by_desc(str::len)), ["pear", "nut", "fig"]);
/// ```
pub fn sort_by_desc<I, K>(key: impl Fn(&I::Item) -> K + Send + Sync, items: I) -> Vec<I::Item>
where
    I: IntoParallelIterator,
    K: PartialOrd + Send,
{
    sorted(Descending, &key, items)
}

/// The first of the least items. NaN is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!([2.5, f64::NAN, -1.0] |> par::min), Some(-1.0));
/// ```
pub fn min<I: IntoParallelIterator<Item: PartialOrd>>(items: I) -> Option<I::Item> {
    first_by_key(Ascending, ByItem, items)
}

/// The first of the greatest items. NaN is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!([2.5, f64::NAN, -1.0] |> par::max), Some(2.5));
/// ```
pub fn max<I: IntoParallelIterator<Item: PartialOrd>>(items: I) -> Option<I::Item> {
    first_by_key(Descending, ByItem, items)
}

/// The first item with the least `key`. NaN is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["pear", "nut", "fig"] |> par::min_by(str::len)), Some("nut"));
/// ```
pub fn min_by<I, K>(key: impl Fn(&I::Item) -> K + Send + Sync, items: I) -> Option<I::Item>
where
    I: IntoParallelIterator,
    K: PartialOrd + Send,
{
    first_by_key(Ascending, &key, items)
}

/// The first item with the greatest `key`. NaN is passed over unless there is nothing else.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["fig", "pear", "plum"] |> par::max_by(str::len)), Some("pear"));
/// ```
pub fn max_by<I, K>(key: impl Fn(&I::Item) -> K + Send + Sync, items: I) -> Option<I::Item>
where
    I: IntoParallelIterator,
    K: PartialOrd + Send,
{
    first_by_key(Descending, &key, items)
}

/// `rank` is a reference, of which each call takes a copy.
pub(crate) fn sorted<D, I, R>(_: D, rank: R, items: I) -> Vec<I::Item>
where
    D: Direction,
    I: IntoParallelIterator,
    R: Rank<I::Item, Key: Send> + Copy + Sync,
{
    let mut keyed: Vec<_> = items.into_par_iter().map(|item| { rank }.keyed(item)).collect();
    keyed.par_sort_by(|left, right| D::compare_by(|left, right| { rank }.relate_keyed(left, right), left, right));
    keyed.into_par_iter().map(|(_, item)| item).collect()
}

pub(crate) fn first_by_key<D, I, R>(_: D, rank: R, items: I) -> Option<I::Item>
where
    D: Direction,
    I: IntoParallelIterator,
    R: Rank<I::Item, Key: Send> + Copy + Sync,
{
    let winner = |earlier, later| {
        if D::precedes_by(|left, right| { rank }.relate_keyed(left, right), &later, &earlier) {
            // A branch lets the next comparison start before this one ends, which a conditional move would not.
            cold_path();
            later
        } else {
            earlier
        }
    };
    items.into_par_iter().map(|item| { rank }.keyed(item)).reduce_with(winner).map(|(_, item)| item)
}
