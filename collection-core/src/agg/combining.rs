//! Aggregates made from other aggregates.

use super::Aggregate;
use core::marker::PhantomData;

/// `aggregate` of the items that pass `test`.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(1..=5 |> aggregate((agg::count(), agg::filter(_ > 3, agg::sum(id))))), (5, 9));
/// ```
///
/// Unlike a `filter` stage, it leaves the item to the other aggregates, and its key in the result.
#[doc(alias = "count_if")]
pub fn filter<T, P: Fn(&T) -> bool, A: Aggregate<T>>(test: P, aggregate: A) -> Filter<P, A> {
    Filter { test, aggregate }
}

/// `finish` of the result of `aggregate`.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// let text = pipe!([3, 9] |> aggregate(agg::map(|(n, sum)| format!("{sum}/{n}"), (agg::count(), agg::sum(id)))));
/// assert_eq!(text, "12/2");
/// ```
pub fn map<T, R, F: Fn(A::Output) -> R, A: Aggregate<T>>(finish: F, aggregate: A) -> Map<T, F, A> {
    Map { finish, aggregate, item: PhantomData }
}

aggregate! {
    /// The aggregate that [`filter`] returns.
    pub struct Filter<P, A> { test: P, aggregate: A }
}

impl<T, P: Fn(&T) -> bool, A: Aggregate<T>> Aggregate<T> for Filter<P, A> {
    type Output = A::Output;

    state_of_inner!(A);

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        if (self.test)(item) {
            self.aggregate.add(state, item);
        }
    }

    #[inline]
    fn finish(&self, state: Self::State) -> A::Output {
        self.aggregate.finish(state)
    }
}

// `T` is a parameter because nothing else would tell `map` the item of an aggregate that takes any, as `count` does.
aggregate! {
    /// The aggregate that [`map`] returns.
    pub struct Map<T, F, A> { finish: F, aggregate: A, item: PhantomData<fn(&T)> }
}

impl<T, R, F: Fn(A::Output) -> R, A: Aggregate<T>> Aggregate<T> for Map<T, F, A> {
    type Output = R;

    state_of_inner!(A);

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        self.aggregate.add(state, item);
    }

    #[inline]
    fn finish(&self, state: Self::State) -> R {
        (self.finish)(self.aggregate.finish(state))
    }
}
