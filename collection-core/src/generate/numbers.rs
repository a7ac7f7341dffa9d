//! Integers, floats and booleans.

use std::fmt::Debug;
use std::ops::{Bound, RangeBounds};

use rand::distr::uniform::{Error, SampleUniform};
use rand::distr::{Bernoulli, Uniform};

/// Generates any `i64`.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// assert!(pipe!(generate::int() |> generate::stream(seeded(1)) |> any(_ < 0)));
/// ```
pub fn int() -> Uniform<i64> {
    int_in(..)
}

/// Generates integers in `range`, each as likely as the next.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let bytes = pipe!(generate::int_in(253u8..) |> generate::stream(seeded(1)) |> take(99));
/// assert_eq!(pipe!(bytes |> distinct |> sort |> to_vec), [253, 254, 255]);
/// ```
///
/// # Panics
///
/// If `range` is empty.
#[doc(alias = "int")]
#[track_caller]
pub fn int_in<T: Integer>(range: impl RangeBounds<T> + Debug) -> Uniform<T> {
    integers("int_in", range)
}

/// Generates any `i64` above zero.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// assert!(pipe!(generate::positive_int() |> generate::stream(seeded(1)) |> take(99) |> all(_ > 0)));
/// ```
#[doc(alias = "positiveInt")]
pub fn positive_int() -> Uniform<i64> {
    int_in(1..)
}

/// Generates any `i64` below zero.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// assert!(pipe!(generate::negative_int() |> generate::stream(seeded(1)) |> take(99) |> all(_ < 0)));
/// ```
#[doc(alias = "negativeInt")]
pub fn negative_int() -> Uniform<i64> {
    int_in(..0)
}

/// Generates an `f64` from 0 up to, but not including, 1.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// let average = pipe!(generate::float() |> generate::stream(seeded(1)) |> take(9999) |> mean).unwrap();
/// assert!((average - 0.5).abs() < 0.02);
/// ```
pub fn float() -> Uniform<f64> {
    float_in(0.0..1.0)
}

/// Generates an `f64` in `range`, which is `low..high` or `low..=high`.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// assert!(pipe!(generate::float_in(-2.5..=2.5) |> generate::stream(seeded(1)) |> take(99) |> all(_.abs() <= 2.5)));
/// ```
///
/// # Panics
///
/// If `range` is empty or its width is not finite.
#[track_caller]
pub fn float_in(range: impl TryInto<Uniform<f64>, Error = Error> + Debug) -> Uniform<f64> {
    let written = format!("{range:?}");
    let Ok(floats) = range.try_into() else {
        panic!("generate::float_in: the range must be finite and not empty, but is {written}");
    };
    floats
}

/// Generates `true` and `false` equally often.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// assert_eq!(pipe!(generate::bool() |> generate::stream(seeded(1)) |> take(99) |> distinct |> count), 2);
/// ```
pub fn bool() -> Bernoulli {
    Bernoulli::new(0.5).expect("a half is a probability")
}

#[track_caller]
pub(super) fn integers<T: Integer>(operation: &str, range: impl RangeBounds<T> + Debug) -> Uniform<T> {
    let low = match range.start_bound().cloned() {
        Bound::Included(low) => Some(low),
        Bound::Excluded(below) => below.successor(),
        Bound::Unbounded => Some(T::MIN),
    };
    let integers = low.and_then(|low| match range.end_bound().cloned() {
        Bound::Included(high) => Uniform::new_inclusive(low, high).ok(),
        Bound::Excluded(above) => Uniform::new(low, above).ok(),
        Bound::Unbounded => Uniform::new_inclusive(low, T::MAX).ok(),
    });
    let Some(integers) = integers else { panic!("generate::{operation}: the range {range:?} is empty") };
    integers
}

/// The types that [`int_in`] generates: std's integers, but for `isize`, which `rand` leaves out.
pub trait Integer: SampleUniform + Bounded {}

/// Public in name only: it cannot be reached from outside, which seals [`Integer`].
pub trait Bounded: Copy {
    const MIN: Self;
    const MAX: Self;

    fn successor(self) -> Option<Self>;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Integer for $integer {}

        impl Bounded for $integer {
            const MIN: Self = <$integer>::MIN;
            const MAX: Self = <$integer>::MAX;

            fn successor(self) -> Option<Self> {
                self.checked_add(1)
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 usize);
