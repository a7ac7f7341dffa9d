//! Joining. Both sides go to the worker of their key, where the sequential join runs once for each timestamp.

use std::{cell::RefCell, rc::Rc};

use timely::dataflow::{StreamVec, operators::Operator};
use timely::{ExchangeData, order::TotalOrder, progress::Timestamp};

use super::{exchange::Exchange, pending::Pending, routing::route};
use crate::{operations::joins, support::tables::join::key::JoinKey};

/// `(item, other)` for each of `others` with the item's timestamp and a matching key, once both inputs are complete.
///
/// ```
/// # use collection_core::dataflow::timely::{self, dataflow::operators::{Capture, ToStream, capture::Extract}};
/// # use collection_core::{dataflow, prelude::*};
/// let pairs = timely::example(|scope| {
///     let letters = [(1, 'a'), (2, 'b')].to_stream(scope);
///     pipe!([2, 3].to_stream(scope) |> dataflow::inner_join(letters, id, _.0) |> .capture())
/// });
/// assert_eq!(pairs.extract(), [(0, vec![(2, (2, 'b'))])]);
/// ```
///
/// Both sides cross the network and are held until then, so filter and narrow them first. `others` is the side that is
/// hashed. The pairs come in no fixed order. A key may be computed twice, to send its item and to match it, and has to
/// be the same both times.
///
/// # Panics
///
/// When it runs, if a batch has no timestamp. A batch with several counts at the earliest.
pub fn inner_join<'scope, T, D, E, K, L, How, F, G>(
    others: StreamVec<'scope, T, E>,
    key: F,
    other_key: G,
    stream: StreamVec<'scope, T, D>,
) -> StreamVec<'scope, T, (D, E)>
where
    T: Timestamp + TotalOrder,
    D: Clone + ExchangeData,
    E: Clone + ExchangeData,
    F: FnMut(&D) -> K + 'static,
    G: FnMut(&E) -> L + 'static,
    K: JoinKey<L, How>,
{
    // The channels and the operator share the functions, so that keys need not be sent, or functions be `Clone`.
    let (key, other_key) = (Rc::new(RefCell::new(key)), Rc::new(RefCell::new(other_key)));
    let by_key = Exchange::new({
        let key = Rc::clone(&key);
        move |item: &D| route(|hasher| key.borrow_mut()(item).hash_key(hasher))
    });
    let by_other_key = Exchange::new({
        let other_key = Rc::clone(&other_key);
        move |other: &E| route(|hasher| K::hash_other(&other_key.borrow_mut()(other), hasher))
    });

    let mut pending: Pending<T, (Vec<D>, Vec<E>)> = Pending::new();
    stream.binary_frontier(others, by_key, by_other_key, "InnerJoin", |_, _| {
        move |(items, frontier), (others, other_frontier), output| {
            items.for_each(|time, batch| pending.state(&time, Default::default).0.append(batch));
            others.for_each(|time, batch| pending.state(&time, Default::default).1.append(batch));
            for (time, (items, others)) in pending.take_complete(&[frontier, other_frontier]) {
                let (mut key, mut other_key) = (key.borrow_mut(), other_key.borrow_mut());
                output.session(&time).give_iterator(joins::inner_join(others, &mut *key, &mut *other_key, items));
            }
        }
    })
}
