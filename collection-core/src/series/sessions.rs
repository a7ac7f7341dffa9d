//! Aggregates of the stretches between pauses.

use std::cmp::Ordering::Less;
use std::fmt::Debug;
use std::vec;

use super::partitions::{KeyOf, Unpartitioned};
use super::time::{Demand, Span, Time};
use super::timeline::{Entry, Timeline};
use crate::agg::Aggregate;
use crate::support::comparing::ranking::is_unordered;
use crate::support::iteration::adaptors::{adaptor, delegate};
use crate::support::iteration::{deferred::Deferred, size_hint};
use crate::support::tables::hash_key::HashKey;
use crate::support::tables::scatter::sort_by_number;

/// Yields the aggregate of each stretch of items that has no pause longer than `gap`, the earliest first.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// assert_eq!(pipe!([9, 1, 4] |> series::sessions(id, 3, agg::list(_)) |> to_vec), [vec![1, 4], vec![9]]);
/// ```
///
/// The aggregate gets the items in the order of time. It holds them all.
///
/// # Panics
///
/// If `gap` is negative.
#[doc(alias("session_window", "sessionize"))]
#[track_caller]
pub fn sessions<I, W, S, G, A, R>(
    time: G,
    gap: S,
    aggregate: A,
    items: I,
) -> Sessions<I::IntoIter, Unpartitioned, G, S, A, R>
where
    I: IntoIterator,
    G: FnMut(&I::Item) -> W,
    W: Time<S>,
    S: Debug + 'static,
    A: Aggregate<I::Item, Output = R>,
{
    let gap = Span::new(gap, Demand { operation: "series::sessions", is_gap: true });
    Sessions::new((Unpartitioned(()), time, gap, aggregate, items.into_iter()), |arguments| {
        read(arguments, |(), result| result)
    })
}

/// Yields `(key, result)` for the [`sessions`] of each key, key by key in first-seen order.
///
/// ```
/// # use collection_core::{agg, prelude::*, series};
/// let clicks = [("ada", 1), ("bo", 2), ("ada", 3), ("ada", 9)];
/// let visits = pipe!(clicks |> series::sessions_by(_.0, _.1, 3, agg::count()) |> to_vec);
/// assert_eq!(visits, [("ada", 2), ("ada", 1), ("bo", 1)]);
/// ```
///
/// # Panics
///
/// If `gap` is negative.
#[track_caller]
pub fn sessions_by<I, K, W, S, F, G, A, R>(
    key: F,
    time: G,
    gap: S,
    aggregate: A,
    items: I,
) -> Sessions<I::IntoIter, F, G, S, A, (K, R)>
where
    I: IntoIterator,
    K: HashKey + Clone,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&I::Item) -> W,
    W: Time<S>,
    S: Debug + 'static,
    A: Aggregate<I::Item, Output = R>,
{
    let gap = Span::new(gap, Demand { operation: "series::sessions_by", is_gap: true });
    Sessions::new((key, time, gap, aggregate, items.into_iter()), |arguments| {
        read(arguments, |key: &K, result| (key.clone(), result))
    })
}

type Arguments<I, F, G, S, A> = (F, G, Span<S>, A, I);
type Start<Arguments, R> = fn(Arguments) -> vec::IntoIter<R>;

adaptor! {
    /// The iterator that [`sessions`] and [`sessions_by`] return.
    pub struct Sessions<I, F, G, S, A, R> { inner: Deferred<Arguments<I, F, G, S, A>, vec::IntoIter<R>> }
}

delegate! {
    impl<I, F, G, S, A, R> DoubleEndedIterator for Sessions<I, F, G, S, A, R> where [] { type Item = R; }
}

impl<I: Iterator, F, G, S, A, R> Sessions<I, F, G, S, A, R> {
    fn new(arguments: Arguments<I, F, G, S, A>, start: Start<Arguments<I, F, G, S, A>, R>) -> Self {
        Self { inner: Deferred::new(arguments, |arguments| size_hint::or_fewer(arguments.4.size_hint()), start) }
    }
}

fn read<I: Iterator, K: HashKey, W: Time<S>, S: Debug + 'static, A: Aggregate<I::Item>, R>(
    (key, time, gap, aggregate, items): Arguments<I, impl KeyOf<I::Item, K>, impl FnMut(&I::Item) -> W, S, A>,
    keyed: fn(&K, A::Output) -> R,
) -> vec::IntoIter<R> {
    let (mut timeline, keys) = Timeline::read(key, time, items);
    timeline.put_in_order(keys.len());
    let gap = gap.checked_with(timeline.first_time());

    let (mut results, mut numbers, mut open) = (Vec::new(), Vec::new(), Vec::new());
    let mut close = |number: usize, state| {
        results.push(keyed(&keys[number], aggregate.finish(state)));
        numbers.push(number);
    };
    open.resize_with(keys.len(), || None::<(W, A::State)>);
    for Entry { item, time, partition, .. } in timeline.entries {
        if is_unordered(&time) {
            continue;
        }
        let session = &mut open[partition as usize];
        let mut state = match session.take() {
            Some((latest, state)) if latest == time || latest.reach(&gap, &time) != Some(Less) => state,
            ended => {
                ended.into_iter().for_each(|(_, state)| close(partition as usize, state));
                aggregate.start()
            }
        };
        aggregate.add(&mut state, &item);
        *session = Some((time, state));
    }
    for (number, session) in open.into_iter().enumerate() {
        if let Some((_, state)) = session {
            close(number, state);
        }
    }
    sort_by_number(results, &numbers, keys.len()).0.into_iter()
}
