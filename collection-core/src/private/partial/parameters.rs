//! Infers the parameters of a function that is given no arguments.
//!
//! [`Signature`] has one impl for each arity, so `Args` is inferred from the function. What is then done with it is
//! a method in one inherent impl per arity:
//!
//! ```text
//! curry_right!(f)   signature(f).reversed().finish(..)
//! compose!(g, f)    composed(f, g).closure()
//! ```
#![allow(non_snake_case, reason = "the generated code names each value after its type")]

use core::marker::PhantomData;

use super::held::{Partial, Repeatable};
use crate::functions::partial::Reusable;
use crate::support::typing::inference::Marker;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a function of 1 to 12 parameters",
    label = "its parameters cannot be counted",
    note = "for more than 12 parameters, put `#[curry]` on the function, or gather some of them in a struct"
)]
pub trait Signature<Args, R, Held> {
    fn hold(self) -> Held;
}

#[inline(always)]
pub fn signature<F: Signature<Args, R, Held>, Args, R, Held>(function: F) -> Held {
    function.hold()
}

/// Calls the function with its arguments in the opposite order.
#[derive(Clone, Copy)]
pub struct Reversed<F>(F);

pub struct Composed<Outer, Inner, Args>(Outer, Inner, Marker<Args>);

/// `inner` comes first so that, if the two do not meet, it is `outer` that is said to take the wrong type.
#[inline(always)]
pub fn composed<Outer, Inner, Args, Between, Held, R>(inner: Inner, outer: Outer) -> Composed<Outer, Inner, Args>
where
    Inner: Signature<Args, Between, Held>,
    Outer: Fn(Between) -> R,
{
    Composed(outer, inner, PhantomData)
}

macro_rules! reversed {
    ([$($A:ident)+] [$($Backwards:ident)*] $Next:ident $($Rest:ident)*) => {
        reversed!([$($A)+] [$Next $($Backwards)*] $($Rest)*);
    };
    ([$($A:ident)+] [$($Backwards:ident)+]) => {
        impl<F: Repeatable<($($A,)+)>, $($A),+> Repeatable<($($Backwards,)+)> for Reversed<F> {
            type Output = F::Output;

            #[inline(always)]
            fn repeat(&self, ($($Backwards,)+): ($($Backwards,)+)) -> F::Output {
                self.0.repeat(($($A,)+))
            }
        }

        impl<F, $($A),+> Partial<F, (), ($($A,)+)> {
            #[inline(always)]
            pub fn reversed(self) -> Partial<Reversed<F>, (), ($($Backwards,)+)> {
                Partial::new(Reversed(self.held.function), ())
            }
        }
    };
}

macro_rules! signatures {
    ($Arity:ident; $($A:ident $position:ident),+) => {
        #[diagnostic::do_not_recommend]
        impl<F: FnOnce($($A),+) -> R, R, $($A),+> Signature<($($A,)+), R, Partial<F, (), ($($A,)+)>> for F {
            #[inline(always)]
            fn hold(self) -> Partial<F, (), ($($A,)+)> {
                Partial::new(self, ())
            }
        }

        impl<Outer, Inner, $($A),+> Composed<Outer, Inner, ($($A,)+)> {
            #[inline(always)]
            pub fn closure<Between, R>(self) -> impl Fn($($A),+) -> R + Clone
            where
                Inner: Reusable + Fn($($A),+) -> Between,
                Outer: Reusable + Fn(Between) -> R,
            {
                move |$($A: $A),+| (self.0)((self.1)($($A),+))
            }
        }

        reversed!([$($A)+] [] $($A)+);
    };
}

each_arity!(signatures);
