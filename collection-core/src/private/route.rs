//! Decides whether an argument is fitted at all.
//!
//! The macro knows an operation by its name alone, and a user's own `filter(limit, items)` may take a number where
//! ours takes a function. So the expansion prepares for both:
//!
//! ```text
//! let (partial, route, kept) = route::probe(&argument).split(argument);
//! call.at1(value, route.choose(parameter, kept, move |item| partial.one(item)))
//! ```
//!
//! A function moves into `partial`, and the closure is chosen. Anything else moves into `kept` and is chosen as it
//! is, while the closure calls a stand-in so that it still compiles.

use core::marker::PhantomData;

use super::call::Parameter;
use super::feed::Done;
use super::partial::Partial;

ladder!(Function<Argument, Missing> => Other);

#[inline(always)]
pub fn probe<Argument, Missing>(_argument: &Argument) -> Function<Argument, Missing> {
    Function(PhantomData)
}

/// A function of one or two items.
pub trait TakesItems<Items> {}

impl<F: FnOnce(X) -> R, X, R> TakesItems<(X,)> for F {}
impl<F: FnOnce(X, Y) -> R, X, Y, R> TakesItems<(X, Y)> for F {}

impl<F: TakesItems<Missing>, Missing> Function<Done<F>, Missing> {
    #[inline(always)]
    pub fn split(self, function: Done<F>) -> (Partial<F, (), Missing>, Fitted, ()) {
        (Partial::new(function.0, ()), Fitted, ())
    }
}

impl<F, Given, Missing> Function<Partial<F, Given, Missing>, Missing> {
    #[inline(always)]
    pub fn split(self, partial: Partial<F, Given, Missing>) -> (Partial<F, Given, Missing>, Fitted, ()) {
        (partial, Fitted, ())
    }
}

/// It is curried, so it can be called with one item or with two.
type StandIn = Partial<fn(()) -> fn(()), (), ((),)>;

impl<T> Other<Done<T>, ()> {
    #[inline(always)]
    pub fn split(&self, value: Done<T>) -> (StandIn, Kept, T) {
        (Partial::new(|()| |()| (), ()), Kept, value.0)
    }
}

pub struct Fitted;

impl Fitted {
    #[inline(always)]
    pub fn choose<P>(self, _parameter: Parameter<P>, _kept: (), closure: P) -> P {
        closure
    }
}

pub struct Kept;

impl Kept {
    #[inline(always)]
    pub fn choose<P, C>(self, _parameter: Parameter<P>, kept: P, _closure: C) -> P {
        kept
    }
}
