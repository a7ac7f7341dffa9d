//! Groups over the whole input, which is read at once.

use crate::support::tables::{grouping, hash_key::HashKey, map::Map};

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
pub fn group_by<I, K, F>(key: F, items: I) -> Map<K, Vec<I::Item>>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    grouping::members(key, items.into_iter())
}

/// Returns a map from each key to the last item that has it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp", "bee"] |> index_by(str::len) |> to_vec), [(3, "bee"), (4, "wasp")]);
/// ```
#[doc(alias("indexBy", "associateBy"))]
pub fn index_by<I, K, F>(key: F, items: I) -> Map<K, I::Item>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    grouping::last_members(key, items.into_iter())
}

/// Returns a map from each key to the number of items that have it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp", "bee"] |> count_by(str::len) |> to_vec), [(3, 2), (4, 1)]);
/// ```
#[doc(alias("countBy", "counts_by"))]
pub fn count_by<I, K, F>(key: F, items: I) -> Map<K, usize>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    grouping::counts(key, items.into_iter())
}

/// Returns a map from each item to the number of times that it occurs.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("babc" |> chars |> frequency |> to_vec), [('b', 2), ('a', 1), ('c', 1)]);
/// ```
#[doc(alias = "counts")]
pub fn frequency<I: IntoIterator<Item: HashKey>>(items: I) -> Map<I::Item, usize> {
    grouping::frequencies(items.into_iter())
}

/// Returns a map from each key to the fold of its items, without storing the groups.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> fold_by(_ % 2, 0, |total, n| total + n) |> to_vec), [(1, 9), (0, 6)]);
/// ```
///
/// `start` is cloned once per key, and once more.
pub fn fold_by<I, K, A, F, G>(key: F, start: A, f: G, items: I) -> Map<K, A>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    A: Clone,
    G: FnMut(A, I::Item) -> A,
{
    grouping::folds(key, start, f, items.into_iter())
}
