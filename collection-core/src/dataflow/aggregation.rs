//! Aggregating in two steps: each worker fills states of its own, and then each key's states meet on one worker.

use std::rc::Rc;

use timely::dataflow::channels::pact::Pipeline;
use timely::dataflow::{StreamVec, operators::Operator};
use timely::{ExchangeData, order::TotalOrder, progress::Timestamp};

use super::{exchange::Exchange, pending::Pending, routing::route};
use crate::agg::Aggregate;
use crate::support::tables::{groups::Groups, hash_key::HashKey};

/// The index of a worker, a key, and the state of that worker's items with that key.
type Part<K, S> = (usize, K, S);

/// `(key, result)` for each key of each timestamp, on one of the workers, once that timestamp's input is complete.
///
/// ```
/// # use collection_core::dataflow::timely::{self, dataflow::operators::{Capture, ToStream, capture::Extract}};
/// # use collection_core::{agg, dataflow, prelude::*};
/// let counts = timely::example(|scope| {
///     pipe!((1..=5).to_stream(scope) |> dataflow::aggregate_by(_ % 2, agg::count()) |> .capture())
/// });
/// assert_eq!(counts.extract(), [(0, vec![(0, 2), (1, 3)])]);
/// ```
///
/// Items stay on their worker, which sends one state for each key. The states are merged in the order of the workers,
/// so the result is that of worker 0's items, then worker 1's, and so on, each in the order that they arrived.
///
/// # Panics
///
/// When it runs, if a batch has no timestamp. A batch with several counts at the earliest.
pub fn aggregate_by<'scope, T, D, K, F, A>(
    key: F,
    aggregate: A,
    stream: StreamVec<'scope, T, D>,
) -> StreamVec<'scope, T, (K, A::Output)>
where
    T: Timestamp + TotalOrder,
    D: 'static,
    K: HashKey + ExchangeData,
    F: FnMut(&D) -> K + 'static,
    A: Aggregate<D, State: ExchangeData, Output: 'static> + 'static,
{
    let aggregate = Rc::new(aggregate);
    merge_parts(Rc::clone(&aggregate), fill_parts(key, aggregate, stream))
}

fn fill_parts<'scope, T, D, K, A>(
    mut key: impl FnMut(&D) -> K + 'static,
    aggregate: Rc<A>,
    stream: StreamVec<'scope, T, D>,
) -> StreamVec<'scope, T, Part<K, A::State>>
where
    T: Timestamp + TotalOrder,
    D: 'static,
    K: HashKey + 'static,
    A: Aggregate<D, State: 'static> + 'static,
{
    let (worker, mut pending) = (stream.scope().index(), Pending::new());
    stream.unary_frontier(Pipeline, "AggregateBy: add", |_, _| {
        move |(input, frontier), output| {
            input.for_each(|time, batch| {
                let states = pending.state(&time, Groups::default);
                for item in batch.drain(..) {
                    states.update(key(&item), || aggregate.start(), |state| aggregate.add(state, &item));
                }
            });
            for (time, states) in pending.take_complete(&[frontier]) {
                let parts = states.into_iter().map(|(key, state)| (worker, key, state));
                output.session(&time).give_iterator(parts);
            }
        }
    })
}

fn merge_parts<'scope, T, D, K, A>(
    aggregate: Rc<A>,
    parts: StreamVec<'scope, T, Part<K, A::State>>,
) -> StreamVec<'scope, T, (K, A::Output)>
where
    T: Timestamp + TotalOrder,
    K: HashKey + ExchangeData,
    A: Aggregate<D, State: ExchangeData, Output: 'static> + 'static,
{
    let by_key = Exchange::new(|(_, key, _): &Part<K, A::State>| route(|hasher| key.hash(hasher)));
    let mut pending = Pending::new();
    parts.unary_frontier(by_key, "AggregateBy: merge", |_, _| {
        move |(input, frontier), output| {
            // Merging on arrival would leave `first`, `list` and the rounding of floats to the network's timing.
            input.for_each(|time, batch| pending.state(&time, Vec::new).append(batch));
            for (time, parts) in pending.take_complete(&[frontier]) {
                let states = in_order_of_workers(parts, |earlier, later| aggregate.merge(earlier, later));
                let results = states.into_iter().map(|(key, state)| (key, aggregate.finish(state)));
                output.session(&time).give_iterator(results);
            }
        }
    })
}

fn in_order_of_workers<K: HashKey, S>(mut parts: Vec<Part<K, S>>, merge: impl Fn(&mut S, S)) -> Groups<K, S> {
    parts.sort_by_key(|(worker, ..)| *worker);
    let mut states = Groups::default();
    parts.into_iter().for_each(|(_, key, state)| states.merge(key, state, &merge));
    states
}
