//! The numbers that statistics are taken of.

use super::{
    amount::Amount, float_sum::FloatSum, integer_sum::IntegerSum, integers::AsFloat, primitive::Primitive,
    quantity::Quantity,
};
use core::num::{NonZero, Saturating, Wrapping};

/// A primitive integer or float, its `NonZero`, `Wrapping` or `Saturating` form, or a reference to one of these.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number",
    note = "an `Option` is never skipped: write `agg::filter_map(_.field, agg::variance(_))`, or `flatten` before the stage",
    note = "`map` other items to integers or floats first"
)]
pub trait Number: Quantity<Average = f64> + HasBare {
    /// Returns the nearest `f64`.
    fn to_f64(&self) -> f64;
}

/// Takes off a number's references and wrappers. Other crates cannot name it, so it seals [`Number`].
pub trait HasBare {
    type Bare: Bare
    where
        Self: Sized;

    fn to_bare(&self) -> Self::Bare
    where
        Self: Sized;
}

/// A primitive, with the amount that makes its mean an `f64`.
pub trait Bare: Primitive {
    type Real: Amount<Average = f64>;

    fn to_real(self) -> Self::Real;

    fn sum_in(sums: &mut Sums) -> &mut <Self::Real as Amount>::Sum;
}

/// Room for the sum of any kind of number, for a struct whose parameters do not tell the kind.
#[derive(Clone, Default)]
pub struct Sums {
    integers: IntegerSum,
    floats: FloatSum,
}

/// One implementation serves all owned numbers, so that the mean of `{integer}` is known to be an `f64` before the
/// integer's type is.
#[diagnostic::do_not_recommend]
impl<N: HasBare> Quantity for N
where
    (N,): IsOwned,
{
    type Amount = <N::Bare as Bare>::Real;
    type Average = f64;

    #[inline]
    fn to_amount(&self) -> Self::Amount {
        self.to_bare().to_real()
    }

    #[inline]
    fn from_amount(amount: f64) -> f64 {
        amount
    }
}

/// Holds for `(N,)` where the number `N` is no reference. It cannot be asked of `N` itself: another crate may implement
/// any trait for a reference to its own type, so rustc would see an overlap with `impl Quantity for &Q`.
pub trait IsOwned {}

macro_rules! numbers {
    ($([$($generics:tt)*] $name:ident: $number:ty => $bare:ty = $value:expr;)*) => {$(
        impl<$($generics)*> Number for $number {
            #[inline]
            fn to_f64(&self) -> f64 {
                self.to_bare().rounded()
            }
        }

        impl<$($generics)*> HasBare for $number {
            type Bare = $bare;

            #[inline]
            fn to_bare(&self) -> $bare {
                let $name = self;
                $value
            }
        }
    )*};
}

macro_rules! primitives {
    ($($primitive:ty: $real:ty = $to_real:path, in $sum:ident;)*) => {$(
        numbers! { [] number: $primitive => $primitive = *number; }

        impl IsOwned for ($primitive,) {}

        impl Bare for $primitive {
            type Real = $real;

            #[inline]
            fn to_real(self) -> $real {
                $to_real(self)
            }

            #[inline]
            fn sum_in(sums: &mut Sums) -> &mut <$real as Amount>::Sum {
                &mut sums.$sum
            }
        }
    )*};
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        primitives! { $integer: AsFloat<$integer> = AsFloat, in integers; }
        numbers! { [] number: NonZero<$integer> => $integer = number.get(); }

        impl IsOwned for (NonZero<$integer>,) {}
    )*};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

primitives! {
    f32: f64 = f64::from, in floats;
    f64: f64 = f64::from, in floats;
}

numbers! {
    [T: Number] number: &T => T::Bare = T::to_bare(number);
    [T: Number] number: &mut T => T::Bare = T::to_bare(number);
    [T: Number] number: Wrapping<T> => T::Bare = number.0.to_bare();
    [T: Number] number: Saturating<T> => T::Bare = number.0.to_bare();
}

impl<T> IsOwned for (Wrapping<T>,) {}
impl<T> IsOwned for (Saturating<T>,) {}
