//! Arithmetic on primitives that rounds only its result.
//!
//! An `f64` has 53 bits, so integers such as nanosecond timestamps lose their last digits when they are converted.
//! Those are the very digits in which they differ.

use crate::support::typing::state::Storable;

/// A primitive integer or float.
pub trait Primitive: Storable + Copy + Default {
    /// The nearest `f64`.
    fn rounded(self) -> f64;

    /// The nearest `f64` to `self - other`.
    fn minus(self, other: Self) -> f64;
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
                let size = self.abs_diff(other) as f64;
                if self < other { -size } else { size }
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
