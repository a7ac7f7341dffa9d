//! The routes, and the calls that follow them.

use core::marker::PhantomData;

use crate::__private::arity::Grouping;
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

/// Like the calls in `arity`, with the piped value last and every other argument routed. The receiver says whose the
/// callee is. One of ours is known to be a plain function, which is much cheaper to check than `Apply`.
macro_rules! routed_calls {
    ($($name:ident($($argument:ident: $Asks:ident $How:ident $Kept:ident $Written:ident $P:ident),+);)+) => {$(
        impl<Ours> Both<Ours, Ours> {
            #[inline(always)]
            pub fn $name<F, R, V, $($Asks: Ask<V>, $How: Route<$Kept, $Written, $P>, $Kept, $Written, $P),+>(
                self,
                function: F,
                value: V,
                $($argument: (Routing<Operation, $Asks, $How>, $Kept, $Written)),+
            ) -> R
            where
                F: FnOnce($($P,)+ V) -> R,
            {
                function($($How::choose($argument.1, $argument.2),)+ value)
            }
        }

        impl PerhapsTwin {
            routed_calls!(@applying [F] V, $name($($argument: Operation, $Asks $How $Kept $Written $P),+));
        }

        impl<F, Ours> Different<F, Ours> {
            // The value need not have items, and the routes of a foreign callee know its type, so any answer will do.
            routed_calls!(@applying [] [(); 0], $name($($argument: Foreign<F, V, $P>, $Asks $How $Kept $Written $P),+));
        }
    )+};
    (
        @applying [$($F:ident)?] $Asked:ty,
        $name:ident($($argument:ident: $Call:ty, $Asks:ident $How:ident $Kept:ident $Written:ident $P:ident),+)
    ) => {
        #[inline(always)]
        pub fn $name<$($F,)? S, R, V, $($Asks: Ask<$Asked>, $How: Route<$Kept, $Written, $P>, $Kept, $Written, $P),+>(
            &self,
            function: F,
            value: V,
            $($argument: (Routing<$Call, $Asks, $How>, $Kept, $Written)),+
        ) -> R
        where
            F: Apply<($($P,)+ V), S, R>,
        {
            function.apply(($($How::choose($argument.1, $argument.2),)+ value))
        }
    };
}

routed_calls! {
    at1(a: AsksA HowA KeptA WrittenA A);
    at2(a: AsksA HowA KeptA WrittenA A, b: AsksB HowB KeptB WrittenB B);
    at3(a: AsksA HowA KeptA WrittenA A, b: AsksB HowB KeptB WrittenB B, c: AsksC HowC KeptC WrittenC C);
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

type ForeignRouting<F, V, P, How> = Routing<Foreign<F, V, P>, (), How>;

/// Like [`Located`](crate::__private::arity::Located), with both arguments routed.
pub struct RoutedAndLocated;

impl RoutedAndLocated {
    #[inline(always)]
    pub fn at2<F, S, R, V, HowA, KeptA, WrittenA, A, HowB, KeptB, WrittenB, B>(
        function: F,
        value: V,
        a: (ForeignRouting<F, V, A, HowA>, KeptA, WrittenA),
        b: (ForeignRouting<F, V, B, HowB>, KeptB, WrittenB),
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
