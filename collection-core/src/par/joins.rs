//! Joins. When a stage is run, the others are put in a table, which all threads then read without a lock.

use std::{iter, marker::PhantomData};

use rayon::iter::plumbing::UnindexedConsumer;
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use super::{probing, stage::Stage};
use crate::support::tables::join::{
    hashing::Meeting, join_row::JoinRow, key::JoinKey, keys::Keys, rows::Rows, shards::Shards,
};

/// Yields `(item, other)` for each of `others` whose key matches the item's.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=3 |> par::inner_join([(2, 'b')], id, _.0) |> par::to_vec), [(2, (2, 'b'))]);
/// ```
///
/// `others` is any iterable, a parallel stage included. One thread reads it, and all hash it if it is long. Keys and
/// clones are as in [`joins`](crate::joins).
pub fn inner_join<I, J, K, L, How>(
    others: J,
    key: impl Fn(&I::Item) -> K + Send + Sync,
    other_key: impl Fn(&J::Item) -> L + Send + Sync,
    items: I,
) -> Stage<impl ParallelIterator<Item = (I::Item, J::Item)>>
where
    I: IntoParallelIterator<Item: JoinRow>,
    J: IntoIterator<IntoIter: Send, Item: JoinRow + Send + Sync>,
    K: JoinKey<L, How>,
    L: Send + Sync,
{
    let others = others.into_iter();
    let build = move || Shards::of_rows::<Meeting<K, How>>(others, other_key);
    let pair = |item, other: Option<_>| Some((item, other?));
    Stage(Paired { items: items.into_par_iter(), build, key, pair, how: PhantomData })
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
    I: IntoParallelIterator<Item: JoinRow>,
    J: IntoIterator<IntoIter: Send, Item: JoinRow + Send + Sync>,
    K: JoinKey<L, How>,
    L: Send + Sync,
{
    let others = others.into_iter();
    let build = move || Shards::of_rows::<Meeting<K, How>>(others, other_key);
    let pair = |item, other| Some((item, other));
    Stage(Paired { items: items.into_par_iter(), build, key, pair, how: PhantomData })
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
    let build = move || Shards::of_keys::<Meeting<K, How>>(others.map(|other| other_key(&other)));
    let keeps = move |table: &Shards<Keys<L>>, item: &I::Item| table.contains(&key(item));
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
    let build = move || Shards::of_keys::<Meeting<K, How>>(others.map(|other| other_key(&other)));
    let keeps = move |table: &Shards<Keys<L>>, item: &I::Item| !table.contains(&key(item));
    Stage(Sifted { items: items.into_par_iter(), build, keeps })
}

/// The table lives in the frame of `drive_unindexed`, where what each item yields can borrow from it.
struct Paired<P, B, F, G, How> {
    items: P,
    build: B,
    key: F,
    /// Makes a result, or none, of an item and a match or the lack of any.
    pair: G,
    how: PhantomData<fn() -> How>,
}

impl<P, B, F, G, K, L, U, R, How> ParallelIterator for Paired<P, B, F, G, How>
where
    P: ParallelIterator<Item: JoinRow>,
    B: FnOnce() -> Shards<Rows<L, U>> + Send,
    F: Fn(&P::Item) -> K + Send + Sync,
    G: Fn(P::Item, Option<U>) -> Option<R> + Send + Sync,
    R: Send,
    K: JoinKey<L, How>,
    L: Sync,
    U: JoinRow + Send + Sync,
{
    type Item = R;

    fn drive_unindexed<C: UnindexedConsumer<Self::Item>>(self, consumer: C) -> C::Result {
        let Self { items, build, key, pair, .. } = self;
        let table = build();
        // One result for each item makes a much tighter loop than an iterator for each.
        if let Some(keys) = table.whole_and_unique() {
            let probe = |item| {
                let other = keys.find(&key(&item)).cloned();
                pair(item, other)
            };
            return probing::drive(items, probe, consumer);
        }
        if table.are_unique() {
            let probe = |item| {
                let other = table.find(&key(&item)).first().cloned();
                pair(item, other)
            };
            return probing::drive(items, probe, consumer);
        }
        let pairs = |item| {
            let (found, pair) = (table.find(&key(&item)), &pair);
            let copies = iter::repeat_n(item, found.len().max(1));
            copies.enumerate().filter_map(move |(index, item)| pair(item, found.get(index).cloned()))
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
    B: FnOnce() -> Shards<Keys<L>> + Send,
    F: Fn(&Shards<Keys<L>>, &P::Item) -> bool + Send + Sync,
    L: Sync,
{
    type Item = P::Item;

    fn drive_unindexed<C: UnindexedConsumer<P::Item>>(self, consumer: C) -> C::Result {
        let Self { items, build, keeps } = self;
        let table = build();
        items.filter(|item| keeps(&table, item)).drive_unindexed(consumer)
    }
}
