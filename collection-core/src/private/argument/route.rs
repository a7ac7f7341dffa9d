//! The routes, and the calls that follow them.
//!
//! Those are like the calls in `arity`, with the piped value last and every other argument routed. The macro crate writes
//! them, for as many arguments as its table needs:
//!
//! ```text
//! fn at1(self, function: F, value: V, argument: (Routing<Operation, Asks, How>, Kept, Written)) -> R {
//!     function(How::choose(argument.1, argument.2), value)
//! }
//! ```
//!
//! The receiver says whose the callee is. One of ours is known to be a plain function, which is much cheaper to check
//! than `Apply`.

use core::marker::PhantomData;

use crate::__private::arity::located::Grouping;
use crate::__private::twin::{Both, Different, anyones};
use crate::functions::apply::Apply;
use crate::support::typing::inference::Marker;

/// Says that a parameter is filled by the route `How`. `Call` is [`Operation`] or [`Foreign`], and `Asks` is an [`Ask`].
pub struct Routing<Call, Asks, How>(pub(super) Marker<(Call, Asks, How)>);

/// The callee is ours. Its types are left out, since each mention has them checked again.
pub enum Operation {}

/// The callee `F` is not ours. It is piped a `V`, and the parameter is a `P`.
pub struct Foreign<F, V, P>(Marker<(F, V, P)>);

/// What an argument needs to know about the value `V` that is piped into one of our operations.
pub trait Ask<V> {}

impl<V> Ask<V> for () {}

/// Asks for the type of the items.
pub struct Each<T>(Marker<T>);

impl<V: IntoIterator<Item = T>, T> Ask<V> for Each<T> {}

/// Chooses which of two values is passed for a parameter of type `P`.
pub trait Route<K, W, P> {
    fn choose(kept: K, written: W) -> P;
}

/// Passes the expression that is written last in the tuple.
pub enum Written {}

#[inline(always)]
pub fn written<Call>() -> Routing<Call, (), Written> {
    Routing(PhantomData)
}

impl<P> Route<(), P, P> for Written {
    #[inline(always)]
    fn choose((): (), written: P) -> P {
        written
    }
}

/// Passes the user's own value. The closure beside it is never called, and takes `Items` so that it has a type.
pub struct Kept<Items>(Marker<Items>);

impl<P, W: FnOnce(()) -> R, R> Route<P, W, P> for Kept<((),)> {
    #[inline(always)]
    fn choose(kept: P, _written: W) -> P {
        kept
    }
}

impl<P, W: FnOnce((), ()) -> R, R> Route<P, W, P> for Kept<((), ())> {
    #[inline(always)]
    fn choose(kept: P, _written: W) -> P {
        kept
    }
}

/// The name is ours, but what is called may be its twin.
pub struct PerhapsTwin;

impl<Ours> Both<Ours, Ours> {
    #[inline(always)]
    pub fn or_twin(self) -> PerhapsTwin {
        PerhapsTwin
    }
}

impl<F, Ours> Different<F, Ours> {
    #[inline(always)]
    pub fn or_twin(&self) -> Different<F, ()> {
        anyones()
    }
}

/// Hands the callee and its arguments back, as [`arity::located`](crate::__private::arity::located) does.
pub struct Located;

/// The value that is piped into a foreign callee need not have items. Its routes know its type, so any answer will do.
type AnyItems = [(); 0];

collection_core_macros::routed_calls!();
