//! The routes, and the calls that follow them.

use core::marker::PhantomData;

use crate::__private::arity::Grouping;
use crate::__private::twin::{Both, Different, anyones};
use crate::functions::apply::Apply;
use crate::support::inference::Marker;

/// Says that parameter `P` of a call is filled by the route `How`. `Call` is [`Operation`], or else the
/// callee and the piped value.
pub struct Routing<Call, P, How>(pub(super) Marker<(Call, P, How)>);

/// The callee is ours, and is piped a `V`. Its type is left out, since each mention has its bounds checked again.
pub struct Operation<V>(Marker<V>);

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

/// Like the calls in `arity`, with the piped value last and every other argument routed. The receiver says whose the
/// callee is. One of ours is known to be a plain function, which is much cheaper to check than `Apply`.
macro_rules! routed_calls {
    ($($name:ident($($argument:ident: $How:ident $Kept:ident $Written:ident $P:ident),+);)+) => {$(
        impl<Ours> Both<Ours, Ours> {
            #[inline(always)]
            pub fn $name<F: FnOnce($($P,)+ V) -> R, R, V, $($How: Route<$Kept, $Written, $P>, $Kept, $Written, $P),+>(
                self,
                function: F,
                value: V,
                $($argument: (Routing<Operation<V>, $P, $How>, $Kept, $Written)),+
            ) -> R {
                function($($How::choose($argument.1, $argument.2),)+ value)
            }
        }

        impl PerhapsTwin {
            routed_calls!(@applying [F] Operation<V>, $name($($argument: $How $Kept $Written $P),+));
        }

        impl<F, Ours> Different<F, Ours> {
            routed_calls!(@applying [] (F, V), $name($($argument: $How $Kept $Written $P),+));
        }
    )+};
    (
        @applying [$($F:ident)?] $Call:ty,
        $name:ident($($argument:ident: $How:ident $Kept:ident $Written:ident $P:ident),+)
    ) => {
        #[inline(always)]
        pub fn $name<$($F,)? S, R, V, $($How: Route<$Kept, $Written, $P>, $Kept, $Written, $P),+>(
            &self,
            function: F,
            value: V,
            $($argument: (Routing<$Call, $P, $How>, $Kept, $Written)),+
        ) -> R
        where
            F: Apply<($($P,)+ V), S, R>,
        {
            function.apply(($($How::choose($argument.1, $argument.2),)+ value))
        }
    };
}

routed_calls! {
    at1(a: HowA KeptA WrittenA A);
    at2(a: HowA KeptA WrittenA A, b: HowB KeptB WrittenB B);
    at3(a: HowA KeptA WrittenA A, b: HowB KeptB WrittenB B, c: HowC KeptC WrittenC C);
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

/// Like [`Located`](crate::__private::arity::Located), with both arguments routed.
pub struct RoutedAndLocated;

impl RoutedAndLocated {
    #[inline(always)]
    pub fn at2<F, S, R, V, HowA, KeptA, WrittenA, A, HowB, KeptB, WrittenB, B>(
        function: F,
        value: V,
        a: (Routing<(F, V), A, HowA>, KeptA, WrittenA),
        b: (Routing<(F, V), B, HowB>, KeptB, WrittenB),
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
