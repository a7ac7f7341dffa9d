//! Stages that make one value of all the items.

use std::iter::{self, Sum};
use std::marker::PhantomData;
use std::ops::ControlFlow::{self, Break, Continue};

use super::Stream;
use super::ending::{Ending, Reducer};
use crate::agg::Aggregate;
use crate::fallible::Outcome;
use crate::support::numbers::totals::Summable;

/// Gives a `Vec` of the items.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..3 |> stream::iter |> stream::to_vec.await), [1, 2]);
/// # });
/// ```
pub fn to_vec<S: Stream>(items: S) -> Ending<S, ToVec<S::Item>> {
    Ending::new(ToVec(Vec::new()), items)
}

pub struct ToVec<T>(Vec<T>);

impl<T> Reducer<T> for ToVec<T> {
    type Output = Vec<T>;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.0.push(item);
        Continue(())
    }

    fn finish(self) -> Self::Output {
        self.0
    }
}

/// Gives a `Vec` of the values, or the first error. It pulls nothing after that.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!([Ok(1), Err("lost")] |> stream::iter |> stream::try_to_vec.await), Err("lost"));
/// # });
/// ```
pub fn try_to_vec<S: Stream<Item: Outcome<Value = T, Error = E>>, T, E>(items: S) -> Ending<S, TryToVec<T, E>> {
    Ending::new(TryToVec { values: Vec::new(), error: None }, items)
}

pub struct TryToVec<V, E> {
    values: Vec<V>,
    error: Option<E>,
}

impl<T: Outcome> Reducer<T> for TryToVec<T::Value, T::Error> {
    type Output = Result<Vec<T::Value>, T::Error>;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.error = item.into_result().map(|value| self.values.push(value)).err();
        if self.error.is_some() { Break(()) } else { Continue(()) }
    }

    fn finish(self) -> Self::Output {
        self.error.map_or(Ok(self.values), Err)
    }
}

/// Gives the number of items.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::count.await), 3);
/// # });
/// ```
pub fn count<S: Stream>(items: S) -> Ending<S, Count> {
    Ending::new(Count(0), items)
}

pub struct Count(usize);

impl<T> Reducer<T> for Count {
    type Output = usize;

    #[inline]
    fn add(&mut self, _: T) -> ControlFlow<()> {
        self.0 += 1;
        Continue(())
    }

    fn finish(self) -> Self::Output {
        self.0
    }
}

/// Gives the sum of the items. One of `Result`s or `Option`s stops at the first that has no value.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(&[1, 2, 3] |> stream::iter |> stream::sum.await), 6);
/// # });
/// ```
pub fn sum<S: Stream<Item: Summable<How, Total = T>>, T: Sum, How>(items: S) -> Ending<S, Total<T, How>> {
    Ending::new(Total(None, PhantomData), items)
}

pub struct Total<N, How>(Option<N>, PhantomData<fn() -> How>);

impl<T: Summable<How, Total: Sum>, How> Reducer<T> for Total<T::Total, How> {
    type Output = T::Total;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        // `Sum` only pulls, so it gets one item at a time. If it does not ask for a second, it has met an error.
        let mut flow = Break(());
        let end = iter::from_fn(|| {
            flow = Continue(());
            None
        });
        let term = T::total(iter::once(item).chain(end));
        self.0 = Some(match self.0.take() {
            Some(total) => [total, term].into_iter().sum(),
            None => term,
        });
        flow
    }

    fn finish(self) -> Self::Output {
        self.0.unwrap_or_else(|| T::total(iter::empty()))
    }
}

/// Gives the accumulator after `f` has taken in each item.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::fold(10, |total, n| total + n).await), 16);
/// # });
/// ```
pub fn fold<S: Stream, A, F: FnMut(A, S::Item) -> A>(start: A, f: F, items: S) -> Ending<S, Fold<A, F>> {
    Ending::new(Fold { accumulator: Some(start), f }, items)
}

pub struct Fold<A, F> {
    accumulator: Option<A>,
    f: F,
}

impl<T, A, F: FnMut(A, T) -> A> Reducer<T> for Fold<A, F> {
    type Output = A;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.accumulator = self.accumulator.take().map(|accumulator| (self.f)(accumulator, item));
        Continue(())
    }

    fn finish(self) -> Self::Output {
        self.accumulator.expect("only a panic leaves it empty, and that drops the reducer")
    }
}

/// Calls `f` with each item. For an async `f`, write [`then`](super::then) and [`count`].
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// let mut seen = Vec::new();
/// pipe!(1..3 |> stream::iter |> stream::for_each(seen.push(_)).await);
/// assert_eq!(seen, [1, 2]);
/// # });
/// ```
pub fn for_each<S: Stream, F: FnMut(S::Item)>(f: F, items: S) -> Ending<S, ForEach<F>> {
    Ending::new(ForEach(f), items)
}

pub struct ForEach<F>(F);

impl<T, F: FnMut(T)> Reducer<T> for ForEach<F> {
    type Output = ();

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.0(item);
        Continue(())
    }

    fn finish(self) {}
}

/// Gives the result of `aggregate` for all the items.
///
/// ```
/// # use collection_core::{agg, prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::aggregate((agg::count(), agg::sum(_))).await), (3, 6));
/// # });
/// ```
pub fn aggregate<S: Stream, A: Aggregate<S::Item>>(aggregate: A, items: S) -> Ending<S, Aggregated<A, A::State>> {
    Ending::new(Aggregated { state: aggregate.start(), aggregate }, items)
}

pub struct Aggregated<A, State> {
    aggregate: A,
    state: State,
}

impl<T, A: Aggregate<T>> Reducer<T> for Aggregated<A, A::State> {
    type Output = A::Output;

    #[inline]
    fn add(&mut self, item: T) -> ControlFlow<()> {
        self.aggregate.add(&mut self.state, &item);
        Continue(())
    }

    fn finish(self) -> Self::Output {
        self.aggregate.finish(self.state)
    }
}
