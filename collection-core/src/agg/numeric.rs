//! Sums and means.

use super::{Aggregate, declaring::Held};
use crate::support::numbers::{
    amount::{Amount, Merge, Sum as _},
    quantity::Quantity,
    totals::{Addable, Summable},
};
use core::{iter, marker::PhantomData, mem};

/// The sum of `f` of each item. It overflows as `+` does.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp"] |> aggregate(agg::sum(_.len()))), 7);
/// ```
///
/// It starts from the total's `Default`, so the sum of no floats is `0.0`, where std's is `-0.0`.
pub fn sum<T, V, S, How, F>(f: F) -> Sum<F, How>
where
    F: Fn(&T) -> V,
    V: Summable<How, Total = S>,
    S: Addable,
{
    Sum { f, how: PhantomData }
}

/// The [mean](crate::statistics::mean) of `f` of each item, or `None` if there are no items.
///
/// ```
/// # use collection_core::{agg, prelude::*};
/// assert_eq!(pipe!(["ant", "wasp"] |> aggregate(agg::mean(_.len()))), Some(3.5));
/// ```
#[doc(alias("avg", "average"))]
pub fn mean<T, V: Quantity, F: Fn(&T) -> V>(f: F) -> Mean<F> {
    Mean { f }
}

aggregate! {
    /// The aggregate that [`sum`] returns.
    pub struct Sum<F, How> { f: F, how: PhantomData<How> }
}

impl<T, V, S, How, F> Aggregate<T> for Sum<F, How>
where
    F: Fn(&T) -> V,
    V: Summable<How, Total = S>,
    S: Addable,
{
    type State = Held<S>;
    type Output = S;

    #[inline]
    fn start(&self) -> Self::State {
        Held::default()
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        let term = V::total(iter::once((self.f)(item)));
        state.value = mem::take(&mut state.value) + term;
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.value = mem::take(&mut earlier.value) + later.value;
    }

    #[inline]
    fn finish(&self, state: Self::State) -> S {
        state.value
    }
}

aggregate! {
    /// The aggregate that [`mean`] returns.
    pub struct Mean<F> { f: F }
}

impl<T, V: Quantity, F: Fn(&T) -> V> Aggregate<T> for Mean<F> {
    type State = <V::Amount as Amount>::Sum;
    type Output = Option<V::Average>;

    #[inline]
    fn start(&self) -> Self::State {
        Self::State::EMPTY
    }

    #[inline]
    fn add(&self, state: &mut Self::State, item: &T) {
        state.add((self.f)(item).to_amount());
    }

    #[inline]
    fn merge(&self, earlier: &mut Self::State, later: Self::State) {
        earlier.merge(later);
    }

    #[inline]
    fn finish(&self, state: Self::State) -> Option<V::Average> {
        state.mean().map(V::from_amount)
    }
}
