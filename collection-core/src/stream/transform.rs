//! Stages that make something of each item.

use super::Stream;
use super::stage::{Stage, Step};
use crate::agg::Aggregate;
use crate::fallible::Outcome;
use crate::support::iteration::size_hint::{self, SizeHint};

/// Yields `f` of each item. For an async `f`, see [`then`](super::then).
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 2] |> stream::iter |> stream::map(_ * 2) |> stream::to_vec.await), [2, 4]);
/// # });
/// ```
pub fn map<S: Stream, U, F: FnMut(S::Item) -> U>(f: F, items: S) -> Stage<S, Map<F>> {
    Stage::new(Map(f), items)
}

#[derive(Clone)]
pub struct Map<F>(F);

impl<T, U, F: FnMut(T) -> U> Step<T> for Map<F> {
    type Output = U;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        Some(self.0(item))
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        items
    }
}

/// Yields `f` of the value in each `Ok`, and each `Err` as it is.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// let items = pipe!([Ok(1), Err("lost")] |> stream::iter |> stream::map_ok(_ * 2) |> stream::to_vec.await);
/// assert_eq!(items, [Ok(2), Err("lost")]);
/// # });
/// ```
pub fn map_ok<S: Stream<Item: Outcome<Value = T>>, T, U, F: FnMut(T) -> U>(f: F, items: S) -> Stage<S, MapOk<F>> {
    Stage::new(MapOk(f), items)
}

#[derive(Clone)]
pub struct MapOk<F>(F);

impl<T: Outcome, U, F: FnMut(T::Value) -> U> Step<T> for MapOk<F> {
    type Output = Result<U, T::Error>;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        Some(item.into_result().map(&mut self.0))
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        items
    }
}

/// Yields the items of the iterable that `f` gives for each item.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([2, 3] |> stream::iter |> stream::flat_map(0.._) |> stream::to_vec.await), [0, 1, 0, 1, 2]);
/// # });
/// ```
pub fn flat_map<S: Stream, J: IntoIterator, F: FnMut(S::Item) -> J>(
    f: F,
    items: S,
) -> Stage<S, FlatMap<F, J::IntoIter>> {
    Stage::new(FlatMap { f, inner: None }, items)
}

#[derive(Clone)]
pub struct FlatMap<F, J> {
    f: F,
    inner: Option<J>,
}

impl<T, J: IntoIterator, F: FnMut(T) -> J> Step<T> for FlatMap<F, J::IntoIter> {
    type Output = J::Item;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.inner = Some((self.f)(item).into_iter());
        Step::<T>::waiting(self)
    }

    #[inline]
    fn waiting(&mut self) -> Option<J::Item> {
        let output = self.inner.as_mut()?.next();
        if output.is_none() {
            self.inner = None;
        }
        output
    }

    fn size_hint(&self, _: SizeHint) -> SizeHint {
        (0, None)
    }
}

/// Lends each item to `f` as it passes.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 2] |> stream::iter |> stream::inspect(println!("{}", _)) |> stream::to_vec.await), [1, 2]);
/// # });
/// ```
pub fn inspect<S: Stream, F: FnMut(&S::Item)>(f: F, items: S) -> Stage<S, Inspect<F>> {
    Stage::new(Inspect(f), items)
}

#[derive(Clone)]
pub struct Inspect<F>(F);

impl<T, F: FnMut(&T)> Step<T> for Inspect<F> {
    type Output = T;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.0(&item);
        Some(item)
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        items
    }
}

/// Yields each item after its position, from 0.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(['a', 'b'] |> stream::iter |> stream::enumerate |> stream::to_vec.await), [(0, 'a'), (1, 'b')]);
/// # });
/// ```
pub fn enumerate<S: Stream>(items: S) -> Stage<S, Enumerate> {
    Stage::new(Enumerate { seen: 0 }, items)
}

#[derive(Clone)]
pub struct Enumerate {
    seen: usize,
}

impl<T> Step<T> for Enumerate {
    type Output = (usize, T);

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.seen += 1;
        Some((self.seen - 1, item))
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        items
    }
}

/// Yields `start`, and then each value of the accumulator.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// let items = pipe!([1, 2] |> stream::iter |> stream::scan(10, |total, n| total + n) |> stream::to_vec.await);
/// assert_eq!(items, [10, 11, 13]);
/// # });
/// ```
pub fn scan<S: Stream, A: Clone, F: FnMut(A, S::Item) -> A>(start: A, f: F, items: S) -> Stage<S, Scan<A, F>> {
    Stage::new(Scan { accumulator: Some(start), has_started: false, f }, items)
}

#[derive(Clone)]
pub struct Scan<A, F> {
    accumulator: Option<A>,
    has_started: bool,
    f: F,
}

impl<T, A: Clone, F: FnMut(A, T) -> A> Step<T> for Scan<A, F> {
    type Output = A;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.accumulator = Some((self.f)(self.accumulator.take()?, item));
        self.accumulator.clone()
    }

    #[inline]
    fn waiting(&mut self) -> Option<A> {
        if std::mem::replace(&mut self.has_started, true) { None } else { self.accumulator.clone() }
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        size_hint::plus(items, usize::from(!self.has_started))
    }
}

/// Yields the result of `aggregate` for the items so far.
///
/// ```
/// # use collection_core::{agg, prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([1, 2, 3] |> stream::iter |> stream::running(agg::sum(_)) |> stream::to_vec.await), [1, 3, 6]);
/// # });
/// ```
pub fn running<S: Stream, A: Aggregate<S::Item, State: Clone>>(
    aggregate: A,
    items: S,
) -> Stage<S, Running<A, A::State>> {
    Stage::new(Running { state: aggregate.start(), aggregate }, items)
}

#[derive(Clone)]
pub struct Running<A, State> {
    aggregate: A,
    state: State,
}

impl<T, A: Aggregate<T, State: Clone>> Step<T> for Running<A, A::State> {
    type Output = A::Output;

    #[inline]
    fn step(&mut self, item: T) -> Option<Self::Output> {
        self.aggregate.add(&mut self.state, &item);
        Some(self.aggregate.finish(self.state.clone()))
    }

    fn size_hint(&self, items: SizeHint) -> SizeHint {
        items
    }
}
