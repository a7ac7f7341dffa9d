//! Aggregating. Each thread fills states of its own from a stretch of the input, and those of neighbouring stretches
//! are then merged, the later into the earlier. That takes no lock, holds no item, and keeps the order.

use crate::support::tables::hash_key::HashKey;

use rayon::iter::IntoParallelIterator;

use super::stretches::gather;
use crate::agg::Aggregate;
use crate::support::tables::{map::Map, states_by_key::StatesByKey};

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
    let start = || aggregate.start();
    let add = |state: &mut A::State, item: I::Item| aggregate.add(state, &item);
    aggregate.finish(gather(start, add, |earlier, later| aggregate.merge(earlier, later), items))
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
    // After a filter or a join, rayon moves a stretch's value for every item, so that value is kept to a pointer.
    let start = || Box::new(StatesByKey::new());
    let add = |states: &mut Box<StatesByKey<K, A::State>>, item: I::Item| {
        states.update(key(&item), || aggregate.start(), |state| aggregate.add(state, &item));
    };
    let merge = |earlier: &mut Box<StatesByKey<K, A::State>>, later: Box<_>| {
        earlier.merge(*later, |earlier, later| aggregate.merge(earlier, later));
    };
    gather(start, add, merge, items).finish(|state| aggregate.finish(state))
}
