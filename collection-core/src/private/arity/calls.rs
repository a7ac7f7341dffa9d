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

use crate::__private::partial::Feed;
use crate::functions::apply::Apply;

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

/// Calls a closure stage. The value comes first so that the closure's parameter needs no type.
#[inline(always)]
pub fn pass<V, R>(value: V, stage: impl FnOnce(V) -> R) -> R {
    stage(value)
}
