//! Sorts and extremes, by the same rule as the sequential ones.

use rayon::iter::{IntoParallelIterator, ParallelIterator};
use rayon::slice::ParallelSliceMut;

use crate::support::ranking::{Ascending, Descending, Direction};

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
    sorted::<Ascending, K, I::Item>(keyed(key, items))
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
    sorted::<Descending, K, I::Item>(keyed(key, items))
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
    keyed(key, items).reduce_with(Ascending::winner).map(without_key)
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
    keyed(key, items).reduce_with(Descending::winner).map(without_key)
}

fn keyed<I: IntoParallelIterator, K: Send>(
    key: impl Fn(&I::Item) -> K + Send + Sync,
    items: I,
) -> impl ParallelIterator<Item = (K, I::Item)> {
    items.into_par_iter().map(move |item| (key(&item), item))
}

fn without_key<K, T>((_, item): (K, T)) -> T {
    item
}

fn sorted<D: Direction, K: PartialOrd + Send, T: Send>(keyed: impl ParallelIterator<Item = (K, T)>) -> Vec<T> {
    let mut keyed: Vec<(K, T)> = keyed.collect();
    keyed.par_sort_by(|(left, _), (right, _)| D::compare(left, right));
    keyed.into_par_iter().map(without_key).collect()
}
