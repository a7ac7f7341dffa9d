//! Aggregating the whole input, which is read at once and not held.
//
// Were a result written as `A::Output`, rustc would blame what is no aggregate on the number of arguments.

use crate::agg::Aggregate;
#[cfg(feature = "std")]
use crate::support::tables::{
    groups::{GroupKeying, Groups},
    hash_key::HashKey,
    map::Map,
};

/// Returns the result of an aggregate, or of a tuple of them, in one pass.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(1..=4 |> aggregate((agg::count(), agg::sum(id), agg::max(id)))), (4, 10, Some(4)));
/// ```
#[doc(alias("summarize", "summarise"))]
pub fn aggregate<I, A, R>(aggregate: A, items: I) -> R
where
    I: IntoIterator,
    A: Aggregate<I::Item, Output = R>,
{
    let mut state = aggregate.start();
    items.into_iter().for_each(|item| aggregate.add(&mut state, &item));
    aggregate.finish(state)
}

/// Returns a map from each key to the aggregate of its items, in first-seen order.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// let by_length = pipe!(["ant", "wasp", "bee"] |> aggregate_by(_.len(), (agg::count(), agg::max(id))));
/// assert_eq!(by_length[&3], (2, Some("bee")));
/// ```
///
/// It holds one state for each key, and no group.
#[doc(alias("into_grouping_map_by", "groupingBy"))]
#[cfg(feature = "std")]
pub fn aggregate_by<I, K, F, A, R>(key: F, aggregate: A, items: I) -> Map<K, R>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    A: Aggregate<I::Item, Output = R>,
{
    aggregate_groups(key, aggregate, items.into_iter())
}

#[cfg(feature = "std")]
#[inline]
pub(crate) fn aggregate_groups<T, K: HashKey, A: Aggregate<T>>(
    mut key: impl GroupKeying<T, K>,
    aggregate: A,
    items: impl Iterator<Item = T>,
) -> Map<K, A::Output> {
    let mut groups = Groups::default();
    items.for_each(|item| {
        let key = key.look_up(&item, &mut groups.keys);
        groups.update_any(key, || aggregate.start(), |state| aggregate.add(state, &item));
    });
    groups.into_map(|state| aggregate.finish(state))
}
