//! The numbers that statistics are taken of.

use super::primitive::Primitive;
use crate::support::typing::sealing::{self, Sealed};
use core::num::{NonZero, Saturating, Wrapping};

/// A primitive integer or float, its `NonZero`, `Wrapping` or `Saturating` form, or a reference to one of these.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number",
    note = "`map` the items to integers or floats first"
)]
pub trait Number: Sealed<sealing::Number> {
    /// Returns the nearest `f64`.
    fn to_f64(&self) -> f64;

    #[doc(hidden)]
    type Bare: Primitive
    where
        Self: Sized;

    #[doc(hidden)]
    fn to_bare(&self) -> Self::Bare
    where
        Self: Sized;

    /// The exact value, for integers of up to 64 bits. An `i128` can hold the sum of 2^63 of them.
    #[doc(hidden)]
    fn to_narrow_integer(&self) -> Option<i128>;
}

macro_rules! primitives {
    (narrow: $is_narrow:literal, $($primitive:ty),*) => {$(
        impl Sealed<sealing::Number> for $primitive {}

        impl Number for $primitive {
            type Bare = Self;

            #[inline]
            fn to_bare(&self) -> Self {
                *self
            }

            #[inline]
            fn to_f64(&self) -> f64 {
                *self as f64
            }

            #[inline]
            fn to_narrow_integer(&self) -> Option<i128> {
                $is_narrow.then_some(*self as i128)
            }
        }
    )*};
}

primitives!(narrow: true, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);
primitives!(narrow: false, i128, u128, f32, f64);

macro_rules! wrappers {
    ($([$($generics:tt)*] $name:ident: $wrapper:ty => $inner:expr, $bare:ty;)*) => {$(
        impl<$($generics)*> Sealed<sealing::Number> for $wrapper {}

        impl<$($generics)*> Number for $wrapper {
            type Bare = $bare;

            #[inline]
            fn to_bare(&self) -> $bare {
                let $name: &Self = self;
                $inner.to_bare()
            }

            #[inline]
            fn to_f64(&self) -> f64 {
                let $name: &Self = self;
                $inner.to_f64()
            }

            #[inline]
            fn to_narrow_integer(&self) -> Option<i128> {
                let $name: &Self = self;
                $inner.to_narrow_integer()
            }
        }
    )*};
    (NonZero: $($integer:ty),*) => { wrappers! { $([] number: NonZero<$integer> => number.get(), $integer;)* } };
}

wrappers! {
    [T: Number] number: &T => **number, T::Bare;
    [T: Number] number: &mut T => **number, T::Bare;
    [T: Number] number: Wrapping<T> => number.0, T::Bare;
    [T: Number] number: Saturating<T> => number.0, T::Bare;
}
wrappers!(NonZero: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
