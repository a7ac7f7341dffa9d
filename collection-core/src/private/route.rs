//! Decides whether an argument is fitted at all.
//!
//! The macro knows an operation by its name alone, and a user's own `filter(limit, items)` may take a number where
//! ours takes a function. So the expansion prepares for both:
//!
//! ```text
//! Routed::at1(filter, value, match Done(argument) {
//!     fed => {
//!         let (partial, route, kept) = route::probe(&fed).split(fed);
//!         (route, kept, move |item| partial.one(item))
//!     }
//! })
//! ```
//!
//! A function moves into `partial`, and the closure is passed. Anything else moves into `kept` and is passed as it
//! is, while the closure calls a stand-in so that it still compiles.
//!
//! The tuple also lets the closure learn its expected type, which would not pass through the `match` by itself.

use core::marker::PhantomData;

use super::feed::Done;
use super::partial::Partial;
use super::resume::Function;
use crate::functions::apply::Apply;

ladder!(Whole<Argument, Missing> => Unfinished => Other);

#[inline(always)]
pub fn probe<Argument, Missing>(_argument: &Argument) -> Whole<Argument, Missing> {
    Whole(PhantomData)
}

/// A function of one or two items.
pub trait TakesItems<Items> {}

impl<F: FnOnce(X) -> R, X, R> TakesItems<(X,)> for F {}
impl<F: FnOnce(X, Y) -> R, X, Y, R> TakesItems<(X, Y)> for F {}

impl<F: TakesItems<Missing>, Missing> Whole<Done<F>, Missing> {
    #[inline(always)]
    pub fn split(self, function: Done<F>) -> (Function<F, Missing>, Written, ()) {
        (Function(Partial::new(function.0, ())), Written, ())
    }
}

impl<F, Given, Missing> Unfinished<Partial<F, Given, Missing>, Missing> {
    #[inline(always)]
    pub fn split(&self, partial: Partial<F, Given, Missing>) -> (Partial<F, Given, Missing>, Written, ()) {
        (partial, Written, ())
    }
}

/// It is curried, so it can be called with one item or with two.
type StandIn = Function<fn(()) -> fn(()), ((),)>;

impl<T> Other<Done<T>, ()> {
    #[inline(always)]
    pub fn split(&self, value: Done<T>) -> (StandIn, Kept, T) {
        (Function(Partial::new(|()| |()| (), ())), Kept, value.0)
    }
}

/// Chooses which of two values is passed for a parameter of type `P`.
pub trait Route<K, W, P> {
    fn choose(kept: K, written: W) -> P;
}

/// Passes the expression that is written last in the tuple.
pub struct Written;

impl<P> Route<(), P, P> for Written {
    #[inline(always)]
    fn choose((): (), written: P) -> P {
        written
    }
}

/// Passes the user's own value.
pub struct Kept;

impl<P, W> Route<P, W, P> for Kept {
    #[inline(always)]
    fn choose(kept: P, _written: W) -> P {
        kept
    }
}

macro_rules! routed_calls {
    ($($name:ident($($argument:ident: $Route:ident $Kept:ident $Written:ident $P:ident),+);)+) => {$(
        #[inline(always)]
        pub fn $name<F, S, R, V, $($Route: Route<$Kept, $Written, $P>, $Kept, $Written, $P),+>(
            function: F,
            value: V,
            $($argument: ($Route, $Kept, $Written)),+
        ) -> R
        where
            F: Apply<($($P,)+ V), S, R>,
        {
            function.apply(($($Route::choose($argument.1, $argument.2),)+ value))
        }
    )+};
}

/// Like the calls in [`super::call`], with the piped value last and every other argument routed.
pub struct Routed;

impl Routed {
    routed_calls! {
        at1(a: RouteA KeptA WrittenA A);
        at2(a: RouteA KeptA WrittenA A, b: RouteB KeptB WrittenB B);
        at3(a: RouteA KeptA WrittenA A, b: RouteB KeptB WrittenB B, c: RouteC KeptC WrittenC C);
    }
}
