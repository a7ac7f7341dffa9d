//! The way back from parallel stages to sequential ones.

use std::iter::{self, FlatMap, Once};

use rayon::iter::plumbing::{Consumer, ProducerCallback, UnindexedConsumer};
use rayon::iter::{IndexedParallelIterator, ParallelIterator};

/// A lazy parallel stage: `rayon`'s own adaptor, which a sequential stage may follow too.
///
/// ```
/// # use collection_core::{par, prelude::*};
/// assert_eq!(pipe!(1..=4 |> par::map(_ * _) |> join(" ")), "1 4 9 16");
/// ```
///
/// When a sequential stage asks for its first item, all the items are computed in parallel and held in a `Vec`.
#[derive(Clone, Debug)]
#[must_use = "parallel stages are lazy and do nothing unless consumed"]
pub struct Stage<P>(pub(super) P);

impl<P: ParallelIterator> IntoIterator for Stage<P> {
    type Item = P::Item;
    type IntoIter = FlatMap<Once<P>, Vec<P::Item>, fn(P) -> Vec<P::Item>>;

    fn into_iter(self) -> Self::IntoIter {
        iter::once(self.0).flat_map(P::collect)
    }
}

impl<P: ParallelIterator> ParallelIterator for Stage<P> {
    type Item = P::Item;

    fn drive_unindexed<C: UnindexedConsumer<P::Item>>(self, consumer: C) -> C::Result {
        self.0.drive_unindexed(consumer)
    }

    fn opt_len(&self) -> Option<usize> {
        self.0.opt_len()
    }
}

impl<P: IndexedParallelIterator> IndexedParallelIterator for Stage<P> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn drive<C: Consumer<P::Item>>(self, consumer: C) -> C::Result {
        self.0.drive(consumer)
    }

    fn with_producer<C: ProducerCallback<P::Item>>(self, callback: C) -> C::Output {
        self.0.with_producer(callback)
    }
}
