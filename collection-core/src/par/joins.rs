//! Joins. When a stage is run, one thread hashes the others, and all then read that table without a lock.

use std::ops::Range;

use rayon::iter::plumbing::UnindexedConsumer;
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::stage::Stage;
use crate::support::{
    join_key::JoinKey,
    join_table::{Beside, Keys, Rows},
};

/// Yields `(item, other)` for each of `others` whose key matches the item's.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=3 |> par::inner_join([(2, 'b')], id, _.0) |> par::to_vec), [(2, (2, 'b'))]);
/// ```
///
/// `others` is any iterable, a parallel stage included. It is hashed on one thread, so pipe the larger side. Keys and
/// clones are as in [`joins`](crate::joins).
pub fn inner_join<I, J, K, L, How>(
    others: J,
    key: impl Fn(&I::Item) -> K + Send + Sync,
    other_key: impl Fn(&J::Item) -> L + Send + Sync,
    items: I,
) -> Stage<impl ParallelIterator<Item = (I::Item, J::Item)>>
where
    I: IntoParallelIterator<Item: Clone>,
    J: IntoIterator<IntoIter: Send, Item: Clone + Send + Sync>,
    K: JoinKey<L, How>,
    L: Send + Sync,
{
    Stage(left_join(others, key, other_key, items).0.filter_map(|(item, other)| Some((item, other?))))
}

/// Yields `(item, Some(other))` for each match, and `(item, None)` for an item that has none.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=2 |> par::left_join([2], id, id) |> par::to_vec), [(1, None), (2, Some(2))]);
/// ```
pub fn left_join<I, J, K, L, How>(
    others: J,
    key: impl Fn(&I::Item) -> K + Send + Sync,
    other_key: impl Fn(&J::Item) -> L + Send + Sync,
    items: I,
) -> Stage<impl ParallelIterator<Item = (I::Item, Option<J::Item>)>>
where
    I: IntoParallelIterator<Item: Clone>,
    J: IntoIterator<IntoIter: Send, Item: Clone + Send + Sync>,
    K: JoinKey<L, How>,
    L: Send + Sync,
{
    let others = others.into_iter();
    let build = move || Rows::of::<K, How>(others, other_key);
    let find = move |table: &Rows<L, J::Item>, item: &I::Item| table.find(item, &key);
    Stage(Paired { items: items.into_par_iter(), build, find })
}

/// Yields the items that have a match among `others`, once each.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=3 |> par::semi_join([2, 2], id, id) |> par::to_vec), [2]);
/// ```
pub fn semi_join<I, J, K, L, How>(
    others: J,
    key: impl Fn(&I::Item) -> K + Send + Sync,
    other_key: impl Fn(&J::Item) -> L + Send + Sync,
    items: I,
) -> Stage<impl ParallelIterator<Item = I::Item>>
where
    I: IntoParallelIterator,
    J: IntoIterator<IntoIter: Send>,
    K: JoinKey<L, How>,
    L: Send + Sync,
{
    let others = others.into_iter();
    let build = move || Keys::of::<K, How, J::Item>(others, other_key);
    let keeps = move |table: &Keys<L>, item: &I::Item| table.find(item, &key).is_some();
    Stage(Sifted { items: items.into_par_iter(), build, keeps })
}

/// Yields the items that have no match among `others`.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=3 |> par::anti_join([2, 2], id, id) |> par::to_vec), [1, 3]);
/// ```
pub fn anti_join<I, J, K, L, How>(
    others: J,
    key: impl Fn(&I::Item) -> K + Send + Sync,
    other_key: impl Fn(&J::Item) -> L + Send + Sync,
    items: I,
) -> Stage<impl ParallelIterator<Item = I::Item>>
where
    I: IntoParallelIterator,
    J: IntoIterator<IntoIter: Send>,
    K: JoinKey<L, How>,
    L: Send + Sync,
{
    let others = others.into_iter();
    let build = move || Keys::of::<K, How, J::Item>(others, other_key);
    let keeps = move |table: &Keys<L>, item: &I::Item| table.find(item, &key).is_none();
    Stage(Sifted { items: items.into_par_iter(), build, keeps })
}

/// The table lives in the frame of `drive_unindexed`, where what each item yields can borrow from it.
struct Paired<P, B, F> {
    items: P,
    build: B,
    find: F,
}

impl<P, B, F, L, U> ParallelIterator for Paired<P, B, F>
where
    P: ParallelIterator<Item: Clone>,
    B: FnOnce() -> Rows<L, U> + Send,
    F: Fn(&Rows<L, U>, &P::Item) -> Option<Range<usize>> + Send + Sync,
    L: Sync,
    U: Clone + Send + Sync,
{
    type Item = (P::Item, Option<U>);

    fn drive_unindexed<C: UnindexedConsumer<Self::Item>>(self, consumer: C) -> C::Result {
        let Self { items, build, find } = self;
        let table = build();
        let rows = table.rows();
        // One result for each item makes a much tighter loop than an iterator for each.
        if table.has_unique_keys() {
            let pair = |item| {
                let other = find(&table, &item).map(|found| rows[found.start].clone());
                (item, other)
            };
            return items.map(pair).drive_unindexed(consumer);
        }
        let pairs = |item| {
            // An item with no match stands beside the one row past the end, which is `None`.
            let found = find(&table, &item).unwrap_or(rows.len()..rows.len() + 1);
            Beside::new(item, found).map(|(item, row)| (item, rows.get(row).cloned()))
        };
        items.flat_map_iter(pairs).drive_unindexed(consumer)
    }
}

struct Sifted<P, B, F> {
    items: P,
    build: B,
    keeps: F,
}

impl<P, B, F, L> ParallelIterator for Sifted<P, B, F>
where
    P: ParallelIterator,
    B: FnOnce() -> Keys<L> + Send,
    F: Fn(&Keys<L>, &P::Item) -> bool + Send + Sync,
    L: Sync,
{
    type Item = P::Item;

    fn drive_unindexed<C: UnindexedConsumer<P::Item>>(self, consumer: C) -> C::Result {
        let Self { items, build, keeps } = self;
        let table = build();
        items.filter(|item| keeps(&table, item)).drive_unindexed(consumer)
    }
}
