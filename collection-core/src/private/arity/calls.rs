//! The calls that expansions are written in, one trait for each number of arguments.
//!
//! The function comes first, which settles its parameter types, so the arguments coerce and infer as in a direct
//! call. The piped value comes next, so that it is evaluated before them, and the name says where it belongs:
//!
//! ```text
//! pipe!(v |> f(a, b))     Of3::at2(f, v, a, b)     f(a, b, v)
//! pipe!(v |> f(a, _, b))  Of3::at1(f, v, a, b)     f(a, v, b)
//! ```
//!
//! A stage is one call, with no value in between, because each mention of an iterator's type costs compile time. These
//! are traits of the value because a path through a type makes the borrow checker prove the call's bounds again.
#![allow(non_snake_case, reason = "the generated code names each value after its type")]
#![allow(clippy::too_many_arguments, reason = "the arity is the user's")]

use crate::__private::partial::Feed;
use crate::functions::apply::Apply;

macro_rules! positions {
    ([$($Front:ident)*]) => {};
    ([$($Front:ident)*] $Value:ident $position:ident $(, $Back:ident $later:ident)*) => {
        #[inline(always)]
        fn $position<F, S, R, $($Front,)* $($Back),*>(function: F, value: Self, $($Front: $Front,)* $($Back: $Back),*) -> R
        where
            F: Apply<($($Front,)* Self, $($Back,)*), S, R>,
        {
            function.apply(($($Front,)* value, $($Back,)*))
        }

        positions!([$($Front)* $Value] $($Back $later),*);
    };
}

macro_rules! calls {
    ($Arity:ident; $V:ident $first:ident $(, $A:ident $position:ident)*) => {
        pub trait $Arity: Sized {
            positions!([] $V $first $(, $A $position)*);

            /// A call that may leave arguments missing.
            #[inline(always)]
            fn feed<F: Feed<(Self, $($A,)*), S, Fed>, S, Fed, $($A),*>(function: F, value: Self, $($A: $A),*) -> Fed {
                function.feed((value, $($A,)*))
            }
        }

        impl<V> $Arity for V {}
    };
}

each_arity!(calls);

/// Calls a closure stage. The value comes first so that the closure's parameter needs no type.
#[inline(always)]
pub fn pass<V, R>(value: V, stage: impl FnOnce(V) -> R) -> R {
    stage(value)
}
