//! Tells the functions inside aggregates the type of the items, which rustc does not carry through a tuple.
//!
//! ```text
//! aggregate((agg::count(), agg::sum(_.pay)))
//!
//! match items() { items => (items.route(), (), (agg::count(), agg::sum(items.lend(|item| …)))) }
//! ```
//!
//! The route says that a [`Typed`] is passed, and that is an aggregate of one type of item only. So the callee's bound
//! settles `T` before the closures are checked.

use core::marker::PhantomData;

use super::route::{Route, Routing};
use crate::agg::{Aggregate, Optional};
use crate::support::typing::inference::Marker;

pub struct Items<T>(Marker<T>);

#[inline(always)]
pub fn items<T>() -> Items<T> {
    Items(PhantomData)
}

impl<T> Items<T> {
    #[inline(always)]
    pub fn route<Call>(&self) -> Routing<Call, (), Typing<T>> {
        Routing(PhantomData)
    }

    #[inline(always)]
    pub fn lend<F: Fn(&T) -> R, R>(&self, function: F) -> F {
        function
    }

    /// Gives `finder` back, with the items of the aggregates inside an `agg::filter_map`.
    #[inline(always)]
    pub fn found_by<F: Fn(&T) -> O, O: Optional>(&self, finder: F) -> (F, Items<O::Value>) {
        (finder, items())
    }
}

/// Passes the aggregates as a [`Typed`].
pub struct Typing<T>(Marker<T>);

impl<T, A> Route<(), A, Typed<T, A>> for Typing<T> {
    #[inline(always)]
    fn choose((): (), aggregate: A) -> Typed<T, A> {
        Typed(aggregate, PhantomData)
    }
}

pub struct Typed<T, A>(A, PhantomData<fn(&T)>);

impl<T, A: Clone> Clone for Typed<T, A> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T, A: Aggregate<T>> Aggregate<T> for Typed<T, A> {
    type State = A::State;
    type Output = A::Output;

    #[inline(always)]
    fn start(&self) -> A::State {
        self.0.start()
    }

    #[inline(always)]
    fn add(&self, state: &mut A::State, item: &T) {
        self.0.add(state, item);
    }

    #[inline(always)]
    fn merge(&self, earlier: &mut A::State, later: A::State) {
        self.0.merge(earlier, later);
    }

    #[inline(always)]
    fn finish(&self, state: A::State) -> A::Output {
        self.0.finish(state)
    }
}
