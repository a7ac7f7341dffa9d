//! Groups over the whole input, which is read at once.

use crate::support::tables::hash_key::HashKey;
use crate::support::tables::map::{self, Map};
use std::mem;

/// Returns the items that pass `test`, and those that fail it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> partition(_ % 2 == 0)), (vec![2, 4], vec![1, 3, 5]));
/// ```
pub fn partition<I, P>(test: P, items: I) -> (Vec<I::Item>, Vec<I::Item>)
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    items.into_iter().partition(test)
}

/// Returns a map from each key to its items. Keys and items are in first-seen order.
///
/// ```
/// # use collection_core::prelude::*;
/// let by_length = pipe!(["ant", "wasp", "bee"] |> group_by(str::len));
/// assert_eq!(by_length[&3], ["ant", "bee"]);
/// ```
#[doc(alias("groupBy", "into_group_map_by"))]
pub fn group_by<I, K, F>(mut key: F, items: I) -> Map<K, Vec<I::Item>>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    map::all_values(items.into_iter().map(|item| (key(&item), item)))
}

/// Returns a map from each key to the last item that has it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp", "bee"] |> index_by(str::len) |> to_vec), [(3, "bee"), (4, "wasp")]);
/// ```
#[doc(alias("indexBy", "associateBy"))]
pub fn index_by<I, K, F>(mut key: F, items: I) -> Map<K, I::Item>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    map::last_values(items.into_iter().map(|item| (key(&item), item)))
}

/// Returns a map from each key to the number of items that have it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp", "bee"] |> count_by(str::len) |> to_vec), [(3, 2), (4, 1)]);
/// ```
#[doc(alias("countBy", "counts_by"))]
pub fn count_by<I, K, F>(mut key: F, items: I) -> Map<K, usize>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    map::counts(items.into_iter().map(|item| key(&item)))
}

/// Returns a map from each item to the number of times that it occurs.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("babc" |> chars |> frequency |> to_vec), [('b', 2), ('a', 1), ('c', 1)]);
/// ```
#[doc(alias = "counts")]
pub fn frequency<I: IntoIterator<Item: HashKey>>(items: I) -> Map<I::Item, usize> {
    map::counts(items.into_iter())
}

/// Returns a map from each key to the fold of its items, without storing the groups.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> fold_by(_ % 2, 0, |total, n| total + n) |> to_vec), [(1, 9), (0, 6)]);
/// ```
///
/// `start` is cloned once per key, and once more.
pub fn fold_by<I, K, A, F, G>(mut key: F, start: A, mut f: G, items: I) -> Map<K, A>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    A: Clone,
    G: FnMut(A, I::Item) -> A,
{
    let mut folds = Map::default();
    // `f` takes an accumulator by value, so a spare one stands in its slot meanwhile.
    items.into_iter().fold(start.clone(), |spare, item| {
        let slot = folds.entry(key(&item)).or_insert_with(|| start.clone());
        let folded = f(mem::replace(slot, spare), item);
        mem::replace(slot, folded)
    });
    folds
}
