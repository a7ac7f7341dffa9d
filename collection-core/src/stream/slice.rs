//! Stages that cut a stream.

use std::mem;

use super::Stream;
use super::stage::{Stage, Step};
use crate::support::arguments::require_positive;
use crate::support::iteration::size_hint::{self, SizeHint};

/// Yields the first `n` items, and pulls no more.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1.. |> stream::iter |> stream::take(2) |> stream::to_vec.await), [1, 2]);
/// # });
/// ```
pub fn take<S: Stream>(n: usize, items: S) -> Stage<S, Take> {
    Stage::new(Take { left: n }, items)
}

#[derive(Clone)]
pub struct Take {
    left: usize,
}

impl<T> Step<T> for Take {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.left -= 1;
        Some(item)
    }

    #[inline]
    fn is_done(&self) -> bool {
        self.left == 0
    }

    fn size_hint(&self, (least, most): SizeHint) -> SizeHint {
        (least.min(self.left), Some(most.map_or(self.left, |most| most.min(self.left))))
    }
}

/// Yields the items after the first `n`.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::skip(2) |> stream::to_vec.await), [3]);
/// # });
/// ```
pub fn skip<S: Stream>(n: usize, items: S) -> Stage<S, Skip> {
    Stage::new(Skip { left: n }, items)
}

#[derive(Clone)]
pub struct Skip {
    left: usize,
}

impl<T> Step<T> for Skip {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        if self.left == 0 {
            return Some(item);
        }
        self.left -= 1;
        None
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        size_hint::minus(items, self.left)
    }
}

/// Yields the items before the first that fails `test`, and pulls none after that.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1.. |> stream::iter |> stream::take_while(_ < 3) |> stream::to_vec.await), [1, 2]);
/// # });
/// ```
pub fn take_while<S: Stream, P: FnMut(&S::Item) -> bool>(test: P, items: S) -> Stage<S, TakeWhile<P>> {
    Stage::new(TakeWhile { test, has_failed: false }, items)
}

#[derive(Clone)]
pub struct TakeWhile<P> {
    test: P,
    has_failed: bool,
}

impl<T, P: FnMut(&T) -> bool> Step<T> for TakeWhile<P> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.has_failed = !(self.test)(&item);
        (!self.has_failed).then_some(item)
    }

    #[inline]
    fn is_done(&self) -> bool {
        self.has_failed
    }
}

/// Yields the items from the first that fails `test`.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 5, 2] |> stream::iter |> stream::skip_while(_ < 3) |> stream::to_vec.await), [5, 2]);
/// # });
/// ```
pub fn skip_while<S: Stream, P: FnMut(&S::Item) -> bool>(test: P, items: S) -> Stage<S, SkipWhile<P>> {
    Stage::new(SkipWhile { test, has_failed: false }, items)
}

#[derive(Clone)]
pub struct SkipWhile<P> {
    test: P,
    has_failed: bool,
}

impl<T, P: FnMut(&T) -> bool> Step<T> for SkipWhile<P> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.has_failed = self.has_failed || !(self.test)(&item);
        self.has_failed.then_some(item)
    }
}

/// Yields `Vec`s of `size` items, and a shorter one of those left at the end.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::chunk(2) |> stream::to_vec.await), [vec![1, 2], vec![3]]);
/// # });
/// ```
///
/// # Panics
///
/// If `size` is 0.
#[track_caller]
pub fn chunk<S: Stream>(size: usize, items: S) -> Stage<S, Chunk<S::Item>> {
    require_positive("stream::chunk", "size", size);
    Stage::new(Chunk::new(size), items)
}

#[derive(Clone)]
pub struct Chunk<T> {
    size: usize,
    held: Vec<T>,
}

impl<T> Chunk<T> {
    pub(super) fn new(size: usize) -> Self {
        Self { size, held: Vec::new() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.held.is_empty()
    }
}

impl<T> Step<T> for Chunk<T> {
    type Output = Vec<T>;

    #[inline]
    fn step(&mut self, item: T) -> Option<Vec<T>> {
        self.held.push(item);
        // `size` may be far more than will ever come, so it is reserved only once a chunk has had that many.
        (self.held.len() == self.size).then(|| mem::replace(&mut self.held, Vec::with_capacity(self.size)))
    }

    #[inline]
    fn finish(&mut self) -> Option<Vec<T>> {
        (!self.is_empty()).then(|| mem::take(&mut self.held))
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        let (least, most) = size_hint::plus(items, self.held.len());
        (least.div_ceil(self.size), most.map(|most| most.div_ceil(self.size)))
    }
}
