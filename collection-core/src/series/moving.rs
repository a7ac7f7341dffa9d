//! Aggregates of the items so far, and of the last few.

use std::iter::Fuse;

use super::partitions::{KeyOf, Partitions, Unpartitioned};
use super::queue::{Pool, Queue};
use crate::agg::Aggregate;
use crate::support::arguments::require_positive;
use crate::support::iteration::adaptors::{adaptor, one_for_one};
use crate::support::tables::hash_key::HashKey;

/// Yields each item with the aggregate of the items up to and including it.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// assert_eq!(pipe!([3, 1, 4] |> series::with_running(agg::sum(_)) |> to_vec), [(3, 3), (1, 4), (4, 8)]);
/// ```
pub fn with_running<I, A>(aggregate: A, items: I) -> WithRunning<I::IntoIter, Unpartitioned, (), A, A::State>
where
    I: IntoIterator,
    A: Aggregate<I::Item, State: Clone>,
{
    WithRunning { items: items.into_iter().fuse(), key: Unpartitioned(()), aggregate, partitions: Partitions::new() }
}

/// Yields each item with the aggregate of the items so far that have its key. It holds a state for each key.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// assert_eq!(pipe!(1.. |> series::with_running_by(_ % 2, agg::sum(_)) |> values |> take(4) |> to_vec), [1, 2, 4, 6]);
/// ```
#[doc(alias("cum_sum", "row_number"))]
pub fn with_running_by<I, K, F, A>(key: F, aggregate: A, items: I) -> WithRunning<I::IntoIter, F, K, A, A::State>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    A: Aggregate<I::Item, State: Clone>,
{
    WithRunning { items: items.into_iter().fuse(), key, aggregate, partitions: Partitions::new() }
}

/// Yields each item with the aggregate of the last `size` items, which end with it, or of as many as there are.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// assert_eq!(pipe!([1, 2, 4] |> series::with_rolling(2, agg::sum(_)) |> values |> to_vec), [1, 3, 6]);
/// ```
///
/// It costs what [`rolling`](crate::aggregation::rolling) does.
///
/// # Panics
///
/// If `size` is 0.
#[track_caller]
pub fn with_rolling<I, A>(
    size: usize,
    aggregate: A,
    items: I,
) -> WithRolling<I::IntoIter, Unpartitioned, (), A, A::State>
where
    I: IntoIterator,
    A: Aggregate<I::Item, State: Clone>,
{
    require_positive("series::with_rolling", "size", size);
    WithRolling {
        items: items.into_iter().fuse(),
        key: Unpartitioned(()),
        size,
        aggregate,
        partitions: Partitions::new(),
        pool: Pool::new(),
    }
}

/// Yields each item with the aggregate of the last `size` items that have its key. It holds `size` states for each key.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// assert_eq!(pipe!(1..=5 |> series::with_rolling_by(_ % 2, 2, agg::sum(_)) |> values |> to_vec), [1, 2, 4, 6, 8]);
/// ```
///
/// # Panics
///
/// If `size` is 0.
#[doc(alias = "rolling_mean")]
#[track_caller]
pub fn with_rolling_by<I, K, F, A>(
    key: F,
    size: usize,
    aggregate: A,
    items: I,
) -> WithRolling<I::IntoIter, F, K, A, A::State>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    A: Aggregate<I::Item, State: Clone>,
{
    require_positive("series::with_rolling_by", "size", size);
    WithRolling {
        items: items.into_iter().fuse(),
        key,
        size,
        aggregate,
        partitions: Partitions::new(),
        pool: Pool::new(),
    }
}

adaptor! {
    /// The iterator that [`with_running`] and [`with_running_by`] return.
    pub struct WithRunning<I, F, K, A, S> { items: Fuse<I>, key: F, aggregate: A, partitions: Partitions<K, S> }
}

one_for_one! {
    impl<I, F, K, A, S> Iterator for WithRunning<I, F, K, A, S>
    where [I: Iterator, F: KeyOf<I::Item, K>, K: HashKey, A: Aggregate<I::Item, State = S>, S: Clone] {
        fn step(item in I, key, aggregate, partitions) -> (I::Item, A::Output) {
            let state = partitions.state(key.key_of(&item), || aggregate.start());
            aggregate.add(state, &item);
            (item, aggregate.finish(state.clone()))
        }
    }
}

adaptor! {
    /// The iterator that [`with_rolling`] and [`with_rolling_by`] return.
    pub struct WithRolling<I, F, K, A, S> {
        items: Fuse<I>,
        key: F,
        size: usize,
        aggregate: A,
        partitions: Partitions<K, Queue<S>>,
        pool: Pool<S>,
    }
}

one_for_one! {
    impl<I, F, K, A, S> Iterator for WithRolling<I, F, K, A, S>
    where [I: Iterator, F: KeyOf<I::Item, K>, K: HashKey, A: Aggregate<I::Item, State = S>, S: Clone] {
        fn step(item in I, key, size, aggregate, partitions, pool) -> (I::Item, A::Output) {
            let queue = partitions.state(key.key_of(&item), || Queue::new(aggregate.start()));
            pool.push_item(queue, aggregate, &item);
            let total =
                if queue.len() == *size { pool.take_total(queue, aggregate) } else { pool.total(queue, aggregate) };
            (item, aggregate.finish(total))
        }
    }
}
