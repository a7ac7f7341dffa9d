//! Lets a stage be a direct call, so that an operation's panic over a bad argument has the user's line.
//!
//! `#[track_caller]` does not pass through `FnOnce`. So these calls settle the types as `calls.rs` does, and
//! then hand everything back for the expansion to call:
//!
//! ```text
//! match Of2::located(chunk, value, size) { (callee, a, v) => callee.function()(a, v) }
//! ```
//!
//! `function()` is the function itself if it is plain, and otherwise a closure of the same arity.
#![allow(non_snake_case, reason = "the generated code names each value after its type")]
#![allow(clippy::too_many_arguments, reason = "the arity is the operation's")]

use core::marker::PhantomData;

use crate::functions::apply::{Apply, Then, Whole};
use crate::support::typing::inference::Marker;

/// Wraps a function according to how it groups its arguments.
pub trait Grouping<F, Args, R> {
    type Callee;

    fn callee(function: F) -> Self::Callee;
}

pub struct Plain<F>(F);

impl<F> Plain<F> {
    #[inline(always)]
    pub fn function(self) -> F {
        self.0
    }
}

impl<F, Args, R> Grouping<F, Args, R> for Whole {
    type Callee = Plain<F>;

    #[inline(always)]
    fn callee(function: F) -> Plain<F> {
        Plain(function)
    }
}

pub struct Curried<F, Args, S, R>(F, Marker<(Args, S, R)>);

impl<F, Args, R, Front, Rest> Grouping<F, Args, R> for Then<Front, Rest> {
    type Callee = Curried<F, Args, Self, R>;

    #[inline(always)]
    fn callee(function: F) -> Self::Callee {
        Curried(function, PhantomData)
    }
}

macro_rules! located {
    ($Arity:ident; $V:ident $first:ident $(, $A:ident $position:ident)*) => {
        pub trait $Arity: Sized {
            #[inline(always)]
            fn located<F, S, R, $($A),*>(function: F, value: Self, $($A: $A),*) -> (S::Callee, $($A,)* Self)
            where
                F: Apply<($($A,)* Self,), S, R>,
                S: Grouping<F, ($($A,)* Self,), R>,
            {
                (S::callee(function), $($A,)* value)
            }
        }

        impl<V> $Arity for V {}

        impl<F: Apply<($($A,)* $V,), S, R>, S, R, $($A,)* $V> Curried<F, ($($A,)* $V,), S, R> {
            #[inline(always)]
            pub fn function(self) -> impl FnOnce($($A,)* $V) -> R {
                move |$($A: $A,)* value| self.0.apply(($($A,)* value,))
            }
        }
    };
}

each_arity!(located);
