//! Grouping. Each thread fills a table of its own from a stretch of the input, and the tables are then merged, by
//! partition if they are large. That keeps keys and items in first-seen order.

use std::convert::identity;

use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::stretches::fill;
use crate::support::tables::{grouping::push_member, groups::Groups, hash_key::HashKey, map::Map, merging::Merged};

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
    members(key, items).into_map(identity)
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
    let add = |counts: &mut Groups<_, usize>, item| counts.update(item, || 0, |count| *count += 1);
    grouped(add, |earlier, later| *earlier += *later, items).into_map(identity)
}

/// The first occurrence of each item, in order.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!([1, 2, 1, 3] |> par::distinct), [1, 2, 3]);
/// ```
///
/// Unlike the sequential form, this reads all the items at once, and clones none.
pub fn distinct<I: IntoParallelIterator<Item: HashKey>>(items: I) -> Vec<I::Item> {
    grouped(|seen, item| seen.update(item, || (), |()| ()), |(), ()| (), items).into_keys()
}

/// A map from each key to the fold of its items, from a clone of `start`, in first-seen order.
///
/// ```
/// # use collection_core::{op, par, prelude::*};
/// assert_eq!(pipe!(1..=5 |> par::fold_by(_ % 2, 100, op::sub) |> to_vec), [(1, 91), (0, 94)]);
/// ```
///
/// Two halves of a fold cannot be joined for just any `f`. So the items are grouped in parallel, and then the groups
/// are folded side by side, each in order on one thread. Unlike the sequential form, this holds all the items.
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
    members(key, items).map_states(start, |start, group| group.into_iter().fold(start.clone(), &f)).into_map(identity)
}

fn members<I, K>(key: impl Fn(&I::Item) -> K + Sync, items: I) -> Merged<K, Vec<I::Item>>
where
    I: IntoParallelIterator,
    K: HashKey + Send,
{
    grouped(|groups, item| groups.update(key(&item), Vec::new, |group| push_member(group, item)), Vec::append, items)
}

/// `absorb` moves what is in a later state into an earlier one.
pub(super) fn grouped<I: IntoParallelIterator, K: HashKey + Send, S: Send>(
    add: impl Fn(&mut Groups<K, S>, I::Item) + Sync,
    absorb: impl Fn(&mut S, &mut S) + Sync,
    items: I,
) -> Merged<K, S> {
    // After a filter or a join, rayon moves a stretch's state for every item, so that state is kept to a pointer.
    let stretches = fill(Box::default, |groups: &mut Box<Groups<K, S>>, item| add(groups, item), items);
    Merged::of(stretches.into_iter().map(|groups| *groups).collect(), absorb)
}
