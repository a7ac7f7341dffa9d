//! Aggregating a window that moves.

use super::queue::{Pool, Queue};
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
    let window = Window { size, queue: Queue::new(aggregate.start()), pool: Pool::new() };
    Rolling { items: items.into_iter().fuse(), aggregate, window }
}

#[derive(Clone)]
struct Window<S> {
    size: usize,
    queue: Queue<S>,
    pool: Pool<S>,
}

impl<S: Clone> Window<S> {
    /// Takes in `item`. If that fills the window, returns its result and lets the oldest item go.
    #[inline]
    fn advance<T, A: Aggregate<T, State = S>>(&mut self, aggregate: &A, item: &T) -> Option<A::Output> {
        let Self { size, queue, pool } = self;
        pool.push_item(queue, aggregate, item);
        (queue.len() == *size).then(|| aggregate.finish(pool.take_total(queue, aggregate)))
    }
}

adaptor! {
    /// The iterator that [`rolling`] returns.
    pub struct Rolling<I, A, S> { items: Fuse<I>, aggregate: A, window: Window<S> }
}

impl<I: Iterator, A: Aggregate<I::Item, State = S>, S: Clone> Iterator for Rolling<I, A, S> {
    type Item = A::Output;

    #[inline]
    fn next(&mut self) -> Option<A::Output> {
        self.items.find_map(|item| self.window.advance(&self.aggregate, &item))
    }

    fn size_hint(&self) -> SizeHint {
        size_hint::minus(self.items.size_hint(), self.window.size - 1 - self.window.queue.len())
    }

    #[inline]
    fn fold<B, F: FnMut(B, A::Output) -> B>(mut self, start: B, f: F) -> B {
        self.items.filter_map(|item| self.window.advance(&self.aggregate, &item)).fold(start, f)
    }
}

impl<I: ExactSizeIterator, A: Aggregate<I::Item, State = S>, S: Clone> ExactSizeIterator for Rolling<I, A, S> {}
