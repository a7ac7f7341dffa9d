//! Turns a plain function that lacks arguments into a curried closure.
//!
//! ```text
//! curry!(f(a))    Of1::feed(f, a).finish(|partial| move |next| partial.step(next))
//! ```
//!
//! `finish` on a [`Done`] drops the closure and gives the result. On a [`Partial`] it builds the closure, which is
//! written at the call so that it is `Copy` or `Clone` just when what it holds is. Later steps are opaque closures,
//! defined here once for each number of missing arguments.
#![allow(non_snake_case, reason = "the generated code names each value after its type")]

use super::held::{Done, Join, Partial, Repeatable, reuse};
use crate::functions::partial::{Reusable, Step};

impl<F, Given, Missing> Partial<F, Given, Missing> {
    #[inline(always)]
    pub fn finish<C>(self, curry: impl FnOnce(Self) -> C) -> C {
        curry(self)
    }
}

/// Stands in for the partial of a call that turned out to be complete.
pub struct Complete;

impl Complete {
    pub fn step(&self, (): ()) {}
}

impl<R> Done<R> {
    #[inline(always)]
    pub fn finish<C>(self, _curry: impl FnOnce(Complete) -> C) -> R {
        self.0
    }
}

/// The type of a curried closure.
macro_rules! curried_type {
    ([$($captures:tt)+] $Last:ident) => { impl Fn($Last) -> R + Clone + $($captures)+ };
    ([$($captures:tt)+] $First:ident $($Rest:ident)+) => {
        impl Step<$First, Next = curried_type!([$($captures)+] $($Rest)+)> + Clone + $($captures)+
    };
}

/// A closure that takes the listed arguments one at a time and then evaluates `$call`.
macro_rules! curried_closure {
    ([$($held:ident)+] $Last:ident => $call:expr) => { move |$Last: $Last| $call };
    ([$($held:ident)+] $First:ident $($Rest:ident)+ => $call:expr) => {
        move |$First: $First| {
            let ($($held,)+) = ($($held.clone(),)+);
            curried_closure!([$($held)+ $First] $($Rest)+ => $call)
        }
    };
}

macro_rules! step {
    ($Last:ident) => {
        impl<F, Given, $Last> Partial<F, Given, ($Last,)> {
            #[inline(always)]
            pub fn step<R>(&self, last: $Last) -> R
            where
                F: Repeatable<Given::Joined, Output = R>,
                Given: Reusable + Join<($Last,)>,
            {
                self.held.function.repeat(reuse(&self.held.given).join((last,)))
            }
        }
    };
    ($First:ident $($Rest:ident)+) => {
        step!(@ $First [] $($Rest)+);
    };
    (@ $First:ident [$($Middle:ident)*] $Next:ident $($Rest:ident)+) => {
        step!(@ $First [$($Middle)* $Next] $($Rest)+);
    };
    (@ $First:ident [$($Middle:ident)*] $Last:ident) => {
        impl<F, Given, $First, $($Middle,)* $Last> Partial<F, Given, ($First, $($Middle,)* $Last)> {
            #[inline(always)]
            pub fn step<R>(&self, $First: $First) -> curried_type!(
                [use<F, Given, R, $First, $($Middle,)* $Last>] $($Middle)* $Last
            )
            where
                F: Reusable + Repeatable<Given::Joined, Output = R>,
                Given: Reusable + Join<($First, $($Middle,)* $Last)>,
                $First: Reusable,
                $($Middle: Reusable,)*
            {
                let held = self.held.clone();
                curried_closure!([held $First] $($Middle)* $Last => {
                    held.function.repeat(held.given.clone().join(($First.clone(), $($Middle.clone(),)* $Last)))
                })
            }
        }
    };
}

macro_rules! partials {
    ($Arity:ident; $($A:ident $position:ident),+) => {
        step!($($A)+);
    };
}

each_arity!(partials);
