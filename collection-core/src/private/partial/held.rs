//! What a call that lacks arguments holds, and how that is used again.
#![allow(non_snake_case, reason = "the generated code names each value after its type")]

use core::marker::PhantomData;

use crate::functions::partial::Reusable;

/// The result of a call that got all of its arguments.
#[derive(Clone)]
pub struct Done<R>(pub R);

/// A function, the arguments that it was given, and the types of those that are missing.
pub struct Partial<F, Given, Missing> {
    pub held: Held<F, Given>,
    missing: PhantomData<fn(Missing)>,
}

#[derive(Clone, Copy)]
pub struct Held<F, Given> {
    pub function: F,
    pub(super) given: Given,
}

// A derive would ask the missing arguments to be `Clone` too.
impl<F: Clone, Given: Clone, Missing> Clone for Partial<F, Given, Missing> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { held: self.held.clone(), missing: PhantomData }
    }
}

impl<F: Copy, Given: Copy, Missing> Copy for Partial<F, Given, Missing> {}

impl<F, Given, Missing> Partial<F, Given, Missing> {
    #[inline(always)]
    pub(crate) fn new(function: F, given: Given) -> Self {
        Self { held: Held { function, given }, missing: PhantomData }
    }
}

/// Clones a value that a partial holds. The bound words the error for one that is not `Clone`.
#[inline(always)]
pub fn reuse<T: Reusable>(held: &T) -> T {
    held.clone()
}

/// Captures the whole of `held` in the enclosing closure, so that no part of it is dropped early.
#[inline(always)]
pub fn keep<T>(_held: &T) {}

/// Raises the error of [`reuse`] for a held value that is only ever cloned together with its partial.
#[inline(always)]
pub fn require_reusable<T: Reusable>(_held: &T) {}

/// `Fn`, with the arguments as a tuple.
#[diagnostic::on_unimplemented(
    message = "a reusable partial has to call `{Self}` many times, but it is not `Fn`",
    label = "changes or gives away what it holds",
    note = "give all of its arguments in one `curry!`, or write a closure"
)]
pub trait Repeatable<Args> {
    type Output;

    fn repeat(&self, args: Args) -> Self::Output;
}

/// Joins two tuples of arguments.
pub trait Join<Back> {
    type Joined;

    fn join(self, back: Back) -> Self::Joined;
}

macro_rules! join {
    ([$($Front:ident)*] [$($Back:ident)+]) => {
        impl<$($Front,)* $($Back),+> Join<($($Back,)+)> for ($($Front,)*) {
            type Joined = ($($Front,)* $($Back,)+);

            #[inline(always)]
            fn join(self, ($($Back,)+): ($($Back,)+)) -> Self::Joined {
                let ($($Front,)*): Self = self;
                ($($Front,)* $($Back,)+)
            }
        }
    };
}

macro_rules! holdings {
    ($Arity:ident; $($A:ident $position:ident),+) => {
        join!([] [$($A)+]);
        each_cut!(join [] $($A)+);

        #[diagnostic::do_not_recommend]
        impl<F: Fn($($A),+) -> R, R, $($A),+> Repeatable<($($A,)+)> for F {
            type Output = R;

            #[inline(always)]
            fn repeat(&self, ($($A,)+): ($($A,)+)) -> R {
                self($($A),+)
            }
        }
    };
}

each_arity!(holdings);
