//! The two-step calls that expansions are written in, one module for each number of arguments.
//!
//! The function goes through `call` alone, which settles its parameter types. The arguments follow in a second
//! call, where they coerce and infer as in a direct one. The piped value is written first, so that it is evaluated
//! first, and the method's name says where it belongs:
//!
//! ```text
//! pipe!(v |> f(a, b))     of3::call(f).at2(v, a, b)     f(a, b, v)
//! pipe!(v |> f(a, _, b))  of3::call(f).at1(v, a, b)     f(a, v, b)
//! ```
#![allow(non_snake_case, reason = "the generated code names each value after its type")]
#![allow(clippy::too_many_arguments, clippy::type_complexity, reason = "the arity is the user's")]

use core::marker::PhantomData;

/// Mentions a type without holding one, and whatever its auto traits.
pub type Marker<T> = PhantomData<fn(T) -> T>;

/// Names a parameter's type. Being a struct that is invariant, it unifies that type with wherever it is passed,
/// which a bare marker does not.
pub struct Parameter<T>(Marker<T>);

impl<T> Clone for Parameter<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Parameter<T> {}

macro_rules! positions {
    ([$($Front:ident)*]) => {};
    ([$($Front:ident)*] $Value:ident $position:ident $(, $Back:ident $later:ident)*) => {
        #[inline(always)]
        pub fn $position(self, $Value: $Value, $($Front: $Front,)* $($Back: $Back),*) -> R {
            self.function.apply(($($Front,)* $Value, $($Back,)*))
        }

        positions!([$($Front)* $Value] $($Back $later),*);
    };
}

macro_rules! calls {
    ($module:ident; $($A:ident $position:ident),+) => {
        pub mod $module {
            use core::marker::PhantomData;

            use super::{Marker, Parameter};
            use crate::__private::{apply::Apply, feed::Feed};

            pub struct Call<F, S, R, $($A),+> {
                function: F,
                pub parameters: ($(Parameter<$A>,)+),
                result: Marker<(S, R)>,
            }

            /// Begins a call that must be complete.
            #[inline(always)]
            pub fn call<F: Apply<($($A,)+), S, Output = R>, S, R, $($A),+>(function: F) -> Call<F, S, R, $($A),+> {
                Call { function, parameters: ($(Parameter::<$A>(PhantomData),)+), result: PhantomData }
            }

            impl<F: Apply<($($A,)+), S, Output = R>, S, R, $($A),+> Call<F, S, R, $($A),+> {
                positions!([] $($A $position),+);
            }

            pub struct Feeding<F, S, $($A),+>(F, Marker<(S, $($A),+)>);

            /// Begins a call that may leave arguments missing.
            #[inline(always)]
            pub fn feed<F: Feed<($($A,)+), S>, S, $($A),+>(function: F) -> Feeding<F, S, $($A),+> {
                Feeding(function, PhantomData)
            }

            impl<F: Feed<($($A,)+), S>, S, $($A),+> Feeding<F, S, $($A),+> {
                #[inline(always)]
                pub fn with(self, $($A: $A),+) -> F::Output {
                    self.0.feed(($($A,)+))
                }
            }
        }
    };
}

each_arity!(calls);
