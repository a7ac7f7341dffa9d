//! The routes, and the calls that follow them.

use core::marker::PhantomData;

use crate::__private::arity::Grouping;
use crate::__private::twin::Whose;
use crate::functions::apply::Apply;
use crate::support::inference::Marker;

/// Says that parameter `P` of a call is filled by the route `How`. `Call` is what a [`Whose`] says.
pub struct Routing<Call, P, How>(pub(super) Marker<(Call, P, How)>);

/// Chooses which of two values is passed for a parameter of type `P`.
pub trait Route<K, W, P> {
    fn choose(kept: K, written: W) -> P;
}

/// Passes the expression that is written last in the tuple.
pub enum Written {}

#[inline(always)]
pub fn written<Call, P>() -> Routing<Call, P, Written> {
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

macro_rules! routed_calls {
    ($($name:ident($($argument:ident: $How:ident $Kept:ident $Written:ident $P:ident),+);)+) => {$(
        #[inline(always)]
        pub fn $name<F, S, R, V, Call, $($How: Route<$Kept, $Written, $P>, $Kept, $Written, $P),+>(
            _whose: Whose<F, V, Call>,
            function: F,
            value: V,
            $($argument: (Routing<Call, $P, $How>, $Kept, $Written)),+
        ) -> R
        where
            F: Apply<($($P,)+ V), S, R>,
        {
            function.apply(($($How::choose($argument.1, $argument.2),)+ value))
        }
    )+};
}

/// Like the calls in `arity`, with the piped value last and every other argument routed.
pub struct Routed;

impl Routed {
    routed_calls! {
        at1(a: HowA KeptA WrittenA A);
        at2(a: HowA KeptA WrittenA A, b: HowB KeptB WrittenB B);
        at3(a: HowA KeptA WrittenA A, b: HowB KeptB WrittenB B, c: HowC KeptC WrittenC C);
    }
}

/// Like [`Located`](crate::__private::arity::Located), with both arguments routed.
pub struct RoutedAndLocated;

impl RoutedAndLocated {
    #[inline(always)]
    pub fn at2<F, S, R, V, Call, HowA, KeptA, WrittenA, A, HowB, KeptB, WrittenB, B>(
        _whose: Whose<F, V, Call>,
        function: F,
        value: V,
        a: (Routing<Call, A, HowA>, KeptA, WrittenA),
        b: (Routing<Call, B, HowB>, KeptB, WrittenB),
    ) -> (S::Callee, A, B, V)
    where
        F: Apply<(A, B, V), S, R>,
        S: Grouping<F, (A, B, V), R>,
        HowA: Route<KeptA, WrittenA, A>,
        HowB: Route<KeptB, WrittenB, B>,
    {
        (S::callee(function), HowA::choose(a.1, a.2), HowB::choose(b.1, b.2), value)
    }
}
