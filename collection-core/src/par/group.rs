//! Grouping. Each thread fills a map of its own from a stretch of the input, and neighbouring maps are then merged, the
//! later into the earlier. That takes no lock, and keeps keys and items in first-seen order.

use crate::support::tables::hash_key::HashKey;

use indexmap::map::Entry;
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use crate::support::tables::map::Map;

/// A map from each key to the items that have it, both in first-seen order.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=5 |> par::group_by(_ % 2) |> to_vec), [(1, vec![1, 3, 5]), (0, vec![2, 4])]);
/// ```
pub fn group_by<I, K>(key: impl Fn(&I::Item) -> K + Send + Sync, items: I) -> Map<K, Vec<I::Item>>
where
    I: IntoParallelIterator,
    K: HashKey + Send,
{
    gather(
        |groups: &mut Map<K, Vec<I::Item>>, item: I::Item| groups.entry(key(&item)).or_default().push(item),
        |earlier, mut later| earlier.append(&mut later),
        items,
    )
}

/// A map from each key to the number of items that have it, in first-seen order.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(["fig", "pear", "nut"] |> par::count_by(str::len) |> to_vec), [(3, 2), (4, 1)]);
/// ```
pub fn count_by<I, K>(key: impl Fn(&I::Item) -> K + Send + Sync, items: I) -> Map<K, usize>
where
    I: IntoParallelIterator,
    K: HashKey + Send,
{
    frequency(items.into_par_iter().map(|item| key(&item)))
}

/// A map from each distinct item to the number of times that it occurs, in first-seen order.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(['b', 'a', 'b'] |> par::frequency |> to_vec), [('b', 2), ('a', 1)]);
/// ```
pub fn frequency<I: IntoParallelIterator<Item: HashKey>>(items: I) -> Map<I::Item, usize> {
    gather(|counts, item| *counts.entry(item).or_default() += 1, |earlier, later| *earlier += later, items)
}

/// A map from each key to the fold of its items, from a clone of `start`, in first-seen order.
///
/// ```
/// # use collection_core::{op, par, prelude::*};
/// assert_eq!(pipe!(1..=5 |> par::fold_by(_ % 2, 100, op::sub) |> to_vec), [(1, 91), (0, 94)]);
/// ```
///
/// Two halves of a fold cannot be joined for just any `f`. So the items are grouped in parallel, and then the groups
/// are folded side by side, each in order on one thread. Unlike the sequential twin, this holds all the items.
pub fn fold_by<I, K, A>(
    key: impl Fn(&I::Item) -> K + Send + Sync,
    start: A,
    f: impl Fn(A, I::Item) -> A + Send + Sync,
    items: I,
) -> Map<K, A>
where
    I: IntoParallelIterator,
    K: HashKey + Send,
    A: Clone + Send,
{
    group_by(key, items)
        .into_par_iter()
        .map_with(start, |start, (key, group)| (key, group.into_iter().fold(start.clone(), &f)))
        .collect()
}

fn gather<I, K, V>(
    add: impl Fn(&mut Map<K, V>, I::Item) + Sync,
    merge: impl Fn(&mut V, V) + Sync,
    items: I,
) -> Map<K, V>
where
    I: IntoParallelIterator,
    K: HashKey + Send,
    V: Send,
{
    // The fold moves its state for every item, and a pointer is quicker to move than a map.
    let maps = items.into_par_iter().fold(Box::default, |mut map, item| {
        add(&mut map, item);
        map
    });
    let merged = maps.map(|map| *map).reduce_with(|mut earlier, later| {
        for (key, value) in later {
            match earlier.entry(key) {
                Entry::Occupied(entry) => merge(entry.into_mut(), value),
                Entry::Vacant(entry) => _ = entry.insert(value),
            }
        }
        earlier
    });
    merged.unwrap_or_default()
}
