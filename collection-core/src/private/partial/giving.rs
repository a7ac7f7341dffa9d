//! Gives a function some of its arguments, and makes every call that they complete.
//!
//! [`Feed`] is `Apply` with one more kind of impl, for a function that takes more than it is
//! given. The output type tells the cases apart:
//!
//! ```text
//! fn(A, B) -> R           fed (A, B)   Done<R>
//! fn(A) -> impl Fn(B)     fed (A,)     Done<impl Fn(B)>
//! fn(A, B, C) -> R        fed (A,)     Partial<fn(A, B, C) -> R, (A,), (B, C)>
//! ```
#![allow(non_snake_case, reason = "the generated code names each value after its type")]

use core::marker::PhantomData;

use super::held::{Done, Partial};
use crate::functions::apply::{Then, Whole};

/// The shape of a call that lacks the arguments `Missing`.
pub struct Short<Missing>(PhantomData<Missing>);

#[diagnostic::on_unimplemented(
    message = "too many arguments for `{Self}`",
    label = "takes fewer arguments than this, or is not a function",
    note = "remove the extra arguments; a function may have up to 12 parameters here"
)]
pub trait Feed<Args, Shape, Fed> {
    fn feed(self, args: Args) -> Fed;
}

macro_rules! feed_whole {
    ($($A:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<F: FnOnce($($A),*) -> R, R, $($A),*> Feed<($($A,)*), Whole, Done<R>> for F {
            #[inline(always)]
            fn feed(self, ($($A,)*): ($($A,)*)) -> Done<R> {
                Done(self($($A),*))
            }
        }
    };
}

macro_rules! feed_short {
    ([$($Given:ident)*] [$($Missing:ident)+]) => {
        #[diagnostic::do_not_recommend]
        impl<F, R, $($Given,)* $($Missing),+> Feed<($($Given,)*), Short<($($Missing,)+)>, Partial<F, ($($Given,)*), ($($Missing,)+)>> for F
        where
            F: FnOnce($($Given,)* $($Missing),+) -> R,
        {
            #[inline(always)]
            fn feed(self, given: ($($Given,)*)) -> Partial<F, ($($Given,)*), ($($Missing,)+)> {
                Partial::new(self, given)
            }
        }
    };
}

macro_rules! feed_in_parts {
    ([$($Front:ident)+] [$($Back:ident)+]) => {
        #[diagnostic::do_not_recommend]
        impl<F, Next, S, Fed, $($Front,)+ $($Back),+> Feed<($($Front,)+ $($Back,)+), Then<($($Front,)+), S>, Fed> for F
        where
            F: FnOnce($($Front),+) -> Next,
            Next: Feed<($($Back,)+), S, Fed>,
        {
            #[inline(always)]
            fn feed(self, ($($Front,)+ $($Back,)+): ($($Front,)+ $($Back,)+)) -> Fed {
                self($($Front),+).feed(($($Back,)+))
            }
        }
    };
}

macro_rules! feeds {
    ($Arity:ident; $($A:ident $position:ident),+) => {
        feed_whole!($($A)+);
        feed_short!([] [$($A)+]);
        each_cut!(feed_short [] $($A)+);
        each_cut!(feed_in_parts [] $($A)+);
    };
}

feed_whole!();
each_arity!(feeds);

/// Makes the call `function()`, or holds a function that needs arguments.
#[inline(always)]
pub fn nothing<F: Feed<(), S, Fed>, S, Fed>(function: F) -> Fed {
    function.feed(())
}
