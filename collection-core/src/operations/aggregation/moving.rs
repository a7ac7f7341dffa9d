//! Aggregating a window that moves.
//!
//! The window is a queue made of two stacks, so an item leaves without being subtracted. Each result is merged from
//! states that hold only items of its own window, and no rounding error, infinity or NaN outlives the item it came from.

use crate::agg::Aggregate;
use crate::support::arguments::require_positive;
use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use std::iter::Fuse;

/// Yields the aggregate of each full window of `size` items, as [`window`](crate::group::window) would give them.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!([1, 2, 3, 4] |> rolling(3, agg::sum(id)) |> to_vec), [6, 9]);
/// ```
///
/// It holds `size` states and makes three merges for an item on average, whatever the size. The states of `list`,
/// `median`, `quantile` and `count_distinct` grow with their items, so with those a result takes time in proportion to
/// `size`, and the window takes memory in proportion to its square.
///
/// # Panics
///
/// If `size` is 0.
#[doc(alias = "moving_average")]
#[track_caller]
pub fn rolling<I, A>(size: usize, aggregate: A, items: I) -> Rolling<I::IntoIter, A, A::State>
where
    I: IntoIterator,
    A: Aggregate<I::Item, State: Clone>,
{
    require_positive("rolling", "size", size);
    let queue = Queue { missing: size - 1, older: Vec::new(), newer: Vec::new(), all_newer: aggregate.start() };
    Rolling { items: items.into_iter().fuse(), aggregate, queue }
}

#[derive(Clone)]
struct Queue<S> {
    /// How many items are still to come before the one that completes the first window.
    missing: usize,
    /// For each older item, the state of it and the older items after it. The oldest is on top.
    older: Vec<S>,
    /// The state of each newer item alone. The newest is on top.
    newer: Vec<S>,
    all_newer: S,
}

impl<S: Clone> Queue<S> {
    /// Takes in `item`. If that fills the window, returns its result and lets the oldest item go.
    #[inline]
    fn advance<T, A: Aggregate<T, State = S>>(&mut self, aggregate: &A, item: &T) -> Option<A::Output> {
        let mut alone = aggregate.start();
        aggregate.add(&mut alone, item);
        aggregate.merge(&mut self.all_newer, alone.clone());
        self.newer.push(alone);
        if self.missing > 0 {
            self.missing -= 1;
            return None;
        }
        if self.older.is_empty() {
            self.turn_over(aggregate);
        }
        let mut window = self.older.pop()?;
        aggregate.merge(&mut window, self.all_newer.clone());
        Some(aggregate.finish(window))
    }

    #[inline]
    fn turn_over<T>(&mut self, aggregate: &impl Aggregate<T, State = S>) {
        self.all_newer = aggregate.start();
        let mut after = aggregate.start();
        self.older.extend(self.newer.drain(..).rev().map(|mut state| {
            aggregate.merge(&mut state, after.clone());
            after.clone_from(&state);
            state
        }));
    }
}

adaptor! {
    /// The iterator that [`rolling`] returns.
    pub struct Rolling<I, A, S> { items: Fuse<I>, aggregate: A, queue: Queue<S> }
}

impl<I: Iterator, A: Aggregate<I::Item, State = S>, S: Clone> Iterator for Rolling<I, A, S> {
    type Item = A::Output;

    #[inline]
    fn next(&mut self) -> Option<A::Output> {
        self.items.find_map(|item| self.queue.advance(&self.aggregate, &item))
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::minus(self.items.size_hint(), self.queue.missing)
    }

    #[inline]
    fn fold<B, F: FnMut(B, A::Output) -> B>(mut self, start: B, f: F) -> B {
        self.items.filter_map(|item| self.queue.advance(&self.aggregate, &item)).fold(start, f)
    }
}

impl<I: ExactSizeIterator, A: Aggregate<I::Item, State = S>, S: Clone> ExactSizeIterator for Rolling<I, A, S> {}
