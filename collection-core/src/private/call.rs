//! The calls that expansions are written in, one type for each number of arguments.
//!
//! The function comes first, which settles its parameter types, so the arguments coerce and infer as in a direct
//! call. The piped value comes next, so that it is evaluated before them, and the name says where it belongs:
//!
//! ```text
//! pipe!(v |> f(a, b))     Of3::at2(f, v, a, b)     f(a, b, v)
//! pipe!(v |> f(a, _, b))  Of3::at1(f, v, a, b)     f(a, v, b)
//! ```
//!
//! A stage is one call, with no value in between, because each mention of an iterator's type costs compile time.
#![allow(non_snake_case, reason = "the generated code names each value after its type")]
#![allow(clippy::too_many_arguments, reason = "the arity is the user's")]

use core::marker::PhantomData;

use super::Marker;
use super::apply::{Apply, Whole};
use super::feed::Feed;
use super::fit::Fits;

/// A function of one argument.
#[diagnostic::on_unimplemented(
    message = "too few arguments for `{Self}`",
    label = "needs more than the piped value",
    note = "write the other arguments in parentheses, as in `take(3)` or `map(_ + 1)`"
)]
pub trait Unary<V, Checked, Shape> {
    fn check(value: V) -> Checked;
}

#[diagnostic::do_not_recommend]
impl<F: FnOnce(V) -> R, V, R> Unary<V, (V, Returned<R>), Whole> for F {
    #[inline(always)]
    fn check(value: V) -> (V, Returned<R>) {
        (value, Returned(PhantomData))
    }
}

// This never holds. With one impl alone, the compiler would word the error from that impl's bound.
#[diagnostic::do_not_recommend]
impl<F: Fits<V>, V> Unary<V, V, ()> for F {
    fn check(value: V) -> V {
        value
    }
}

#[inline(always)]
pub fn marker<F>(_function: &F) -> Marker<F> {
    PhantomData
}

/// Words the error for a function that does not take `value` alone, ahead of a direct call of it. The
/// value's type is then unknown, which spares the errors about it that the direct call would add.
#[inline(always)]
pub fn check_unary<F: Unary<V, Checked, S>, S, V, Checked>(_function: Marker<F>, value: V) -> Checked {
    F::check(value)
}

/// Ties the function that was checked to the one that is called. If it is generic, they are two instances.
pub struct Returned<R>(Marker<R>);

impl<R> Returned<R> {
    #[inline(always)]
    pub fn is(self, result: R) -> R {
        result
    }
}

macro_rules! positions {
    ([$($Front:ident)*]) => {};
    ([$($Front:ident)*] $Value:ident $position:ident $(, $Back:ident $later:ident)*) => {
        #[inline(always)]
        pub fn $position<F, S, R, $($Front,)* $Value, $($Back),*>(
            function: F,
            $Value: $Value,
            $($Front: $Front,)*
            $($Back: $Back,)*
        ) -> R
        where
            F: Apply<($($Front,)* $Value, $($Back,)*), S, R>,
        {
            function.apply(($($Front,)* $Value, $($Back,)*))
        }

        positions!([$($Front)* $Value] $($Back $later),*);
    };
}

macro_rules! calls {
    ($Arity:ident; $($A:ident $position:ident),+) => {
        pub struct $Arity;

        impl $Arity {
            positions!([] $($A $position),+);

            /// A call that may leave arguments missing.
            #[inline(always)]
            pub fn feed<F: Feed<($($A,)+), S, Fed>, S, Fed, $($A),+>(function: F, $($A: $A),+) -> Fed {
                function.feed(($($A,)+))
            }
        }
    };
}

each_arity!(calls);
