//! Calls a function with all of its arguments, however it groups them.
//!
//! [`Apply`] has one impl for a function that takes all `n` arguments at once, and one for each `k` for a function
//! that takes the first `k` and returns something that takes the rest. A function has one arity, so at most one
//! impl holds, and `Shape` is inferred from it:
//!
//! ```text
//! fn(A, B, C) -> R             Apply<(A, B, C), Whole, R>
//! fn(A) -> impl Fn(B, C) -> R  Apply<(A, B, C), Then<(A,), Whole>, R>
//! ```
//!
//! The result is a parameter because an associated type takes the borrow checker markedly longer.
#![allow(non_snake_case, reason = "the generated code names each value after its type")]

use core::marker::PhantomData;

/// The shape of a call that takes all the remaining arguments.
pub struct Whole;

/// The shape of a call that takes `Front` and leaves the other arguments to its result.
pub struct Then<Front, Rest>(PhantomData<(Front, Rest)>);

#[diagnostic::on_unimplemented(
    message = "wrong number of arguments for `{Self}`",
    label = "too many or too few arguments, or not a function",
    note = "in `pipe!`, the piped value is one more argument: write all the others, or mark its place with `_`"
)]
pub trait Apply<Args, Shape, R> {
    fn apply(self, args: Args) -> R;
}

macro_rules! apply_whole {
    ($Arity:ident; $($A:ident $position:ident),+) => {
        #[diagnostic::do_not_recommend]
        impl<F: FnOnce($($A),+) -> R, R, $($A),+> Apply<($($A,)+), Whole, R> for F {
            #[inline(always)]
            fn apply(self, ($($A,)+): ($($A,)+)) -> R {
                self($($A),+)
            }
        }

        each_cut!(apply_in_parts [] $($A)+);
    };
}

macro_rules! apply_in_parts {
    ([$($Front:ident)+] [$($Back:ident)+]) => {
        #[diagnostic::do_not_recommend]
        impl<F, Next, S, R, $($Front,)+ $($Back),+> Apply<($($Front,)+ $($Back,)+), Then<($($Front,)+), S>, R> for F
        where
            F: FnOnce($($Front),+) -> Next,
            Next: Apply<($($Back,)+), S, R>,
        {
            #[inline(always)]
            fn apply(self, ($($Front,)+ $($Back,)+): ($($Front,)+ $($Back,)+)) -> R {
                self($($Front),+).apply(($($Back,)+))
            }
        }
    };
}

each_arity!(apply_whole);
