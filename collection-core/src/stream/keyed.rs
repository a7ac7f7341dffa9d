//! Stages that give a map from each key, in first-seen order.

use std::convert::identity;
use std::ops::ControlFlow::{self, Continue};

use super::Stream;
use super::ending::{Ending, Reducer};
use crate::agg::Aggregate;
use crate::support::tables::{groups::Groups, hash_key::HashKey, map::Map};

/// Gives the result of `aggregate` for the items with each key. It holds one state for each.
///
/// ```
/// # use collection_core::{agg, prelude::*, stream};
/// # futures::executor::block_on(async {
/// let items = pipe!(1..4 |> stream::iter |> stream::aggregate_by(_ % 2, agg::sum(_)).await |> to_vec);
/// assert_eq!(items, [(1, 4), (0, 2)]);
/// # });
/// ```
pub fn aggregate_by<S, K, F, A>(key: F, aggregate: A, items: S) -> Ending<S, AggregateBy<K, F, A, A::State>>
where
    S: Stream,
    K: HashKey,
    F: FnMut(&S::Item) -> K,
    A: Aggregate<S::Item>,
{
    Ending::new(AggregateBy { groups: Groups::default(), key, aggregate }, items)
}

pub struct AggregateBy<K, F, A, State> {
    groups: Groups<K, State>,
    key: F,
    aggregate: A,
}

impl<T, K: HashKey, F: FnMut(&T) -> K, A: Aggregate<T>> Reducer<T> for AggregateBy<K, F, A, A::State> {
    type Output = Map<K, A::Output>;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.groups.update((self.key)(&item), || self.aggregate.start(), |state| self.aggregate.add(state, &item));
        Continue(())
    }

    fn finish(self) -> Self::Output {
        self.groups.into_map(|state| self.aggregate.finish(state))
    }
}

/// Gives the items with each key.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::group_by(_ % 2).await |> to_vec), [(1, vec![1, 3]), (0, vec![2])]);
/// # });
/// ```
pub fn group_by<S: Stream, K: HashKey, F: FnMut(&S::Item) -> K>(key: F, items: S) -> Ending<S, GroupBy<K, F, S::Item>> {
    Ending::new(GroupBy { groups: Groups::default(), key }, items)
}

pub struct GroupBy<K, F, T> {
    groups: Groups<K, Vec<T>>,
    key: F,
}

impl<T, K: HashKey, F: FnMut(&T) -> K> Reducer<T> for GroupBy<K, F, T> {
    type Output = Map<K, Vec<T>>;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.groups.update((self.key)(&item), Vec::new, |members| members.push(item));
        Continue(())
    }

    fn finish(self) -> Self::Output {
        self.groups.into_map(identity)
    }
}

/// Gives the number of items with each key.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::count_by(_ % 2).await |> to_vec), [(1, 2), (0, 1)]);
/// # });
/// ```
pub fn count_by<S: Stream, K: HashKey, F: FnMut(&S::Item) -> K>(key: F, items: S) -> Ending<S, CountBy<K, F>> {
    Ending::new(CountBy { groups: Groups::default(), key }, items)
}

pub struct CountBy<K, F> {
    groups: Groups<K, usize>,
    key: F,
}

impl<T, K: HashKey, F: FnMut(&T) -> K> Reducer<T> for CountBy<K, F> {
    type Output = Map<K, usize>;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.groups.update((self.key)(&item), || 0, |count| *count += 1);
        Continue(())
    }

    fn finish(self) -> Self::Output {
        self.groups.into_map(identity)
    }
}
