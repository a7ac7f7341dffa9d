//! Arithmetic on primitives that rounds only its result.
//!
//! An `f64` has 53 bits, so integers such as nanosecond timestamps lose their last digits when they are converted.
//! Those are the very digits in which they differ.

use crate::support::typing::state::Storable;

/// Every integer up to this size is an `f64`.
pub(super) const EXACT_UP_TO: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

/// A primitive integer or float.
pub trait Primitive: Storable + Copy + Default {
    /// The nearest `f64`.
    fn rounded(self) -> f64;

    /// The nearest `f64` to `self - other`.
    fn minus(self, other: Self) -> f64;

    /// What has to be added to [`rounded`](Self::rounded) to get `self`.
    #[inline]
    fn rounding_error(self) -> f64 {
        // Adding this zero changes no float, not even the sign of another zero.
        -0.0
    }
}

pub trait Integer: Primitive + Ord {
    /// The lowest 128 bits, in two's complement.
    fn to_bits(self) -> u128;

    fn from_bits(bits: u128) -> Self;

    #[inline]
    fn is_below_zero(self) -> bool {
        self < Self::default()
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Primitive for $integer {
            #[inline]
            fn rounded(self) -> f64 {
                self as f64
            }

            #[inline]
            fn minus(self, other: Self) -> f64 {
                // This takes no branch on the sign, which data in no order would often mispredict.
                let gap = i64::try_from(self.to_bits().wrapping_sub(other.to_bits()).cast_signed());
                if let Some(gap) = gap.ok().filter(|_| Self::BITS <= 64) {
                    return gap as f64;
                }
                let size = self.abs_diff(other) as f64;
                if self < other { -size } else { size }
            }

            #[inline]
            fn rounding_error(self) -> f64 {
                if self.rounded().abs() < EXACT_UP_TO {
                    return -0.0;
                }
                // Rounding may have gone past `MAX`, but half of the result fits.
                let half = (self.rounded() / 2.0) as Self;
                self.to_bits().wrapping_sub(half.to_bits() << 1).cast_signed() as f64
            }
        }

        impl Integer for $integer {
            #[inline]
            fn to_bits(self) -> u128 {
                self as u128
            }

            #[inline]
            fn from_bits(bits: u128) -> Self {
                bits as Self
            }
        }
    )*};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

macro_rules! floats {
    ($($float:ty),*) => {$(
        impl Primitive for $float {
            #[inline]
            fn rounded(self) -> f64 {
                self.into()
            }

            #[inline]
            fn minus(self, other: Self) -> f64 {
                self.rounded() - other.rounded()
            }
        }
    )*};
}

floats!(f32, f64);
