//! Aggregating. Each thread fills states of its own from a stretch of the input, and those of neighbouring stretches
//! are then merged, the later into the earlier. That takes no lock, holds no item, and keeps the order.

use std::mem;

use rayon::iter::IntoParallelIterator;

use super::{group::grouped, stretches::fill};
use crate::agg::Aggregate;
use crate::support::tables::{groups::GroupKeying, hash_key::HashKey, map::Map};

/// The result of an aggregate, or of a tuple of them.
///
/// ```
/// # use collection_core::{agg, par, prelude::*};
/// assert_eq!(pipe!(1..=100 |> par::aggregate((agg::sum(id), agg::first(id)))), (5050, Some(1)));
/// ```
///
/// What [`sum`](super::sum) says of rounding and overflow holds for `agg::sum`. Means and variances too can differ in
/// their last digits.
pub fn aggregate<I, A, R>(aggregate: A, items: I) -> R
where
    I: IntoParallelIterator,
    A: Aggregate<I::Item, State: Send, Output = R> + Sync,
{
    let states = fill(|| aggregate.start(), |state, item| aggregate.add(state, &item), items);
    let merged = states.into_iter().reduce(|mut earlier, later| {
        aggregate.merge(&mut earlier, later);
        earlier
    });
    aggregate.finish(merged.unwrap_or_else(|| aggregate.start()))
}

/// A map from each key to the aggregate of its items, in first-seen order.
///
/// ```
/// # use collection_core::{agg, par, prelude::*};
/// assert_eq!(pipe!(1..=5 |> par::aggregate_by(_ % 2, agg::sum(id)) |> to_vec), [(1, 9), (0, 6)]);
/// ```
///
/// Numbers can differ as in [`aggregate`].
pub fn aggregate_by<I, K, A, R>(key: impl Fn(&I::Item) -> K + Send + Sync, aggregate: A, items: I) -> Map<K, R>
where
    I: IntoParallelIterator,
    K: HashKey + Send,
    A: Aggregate<I::Item, State: Send, Output = R> + Sync,
{
    aggregate_groups(&key, aggregate, items)
}

#[inline]
pub(crate) fn aggregate_groups<I, K, A>(
    key: impl GroupKeying<I::Item, K> + Copy + Sync,
    aggregate: A,
    items: I,
) -> Map<K, A::Output>
where
    I: IntoParallelIterator,
    K: HashKey + Send,
    A: Aggregate<I::Item, State: Send> + Sync,
{
    let start = || aggregate.start();
    let groups = grouped(
        |groups, item| {
            let key = { key }.look_up(&item, &mut groups.keys);
            groups.update_any(key, start, |state| aggregate.add(state, &item));
        },
        |earlier, later| aggregate.merge(earlier, mem::replace(later, start())),
        items,
    );
    groups.into_map(|state| aggregate.finish(state))
}
