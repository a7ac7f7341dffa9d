//! Floats as keys.

use crate::support::comparing::ranking::{Ascending, Direction};
use crate::support::typing::{
    inference::{Borrowed, Owned},
    sealing::{self, Sealed},
};
use core::{
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
};

/// Returns a float, or a reference to one, as a key that can be hashed.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([0.5, -0.0, 0.5, 0.0] |> distinct_by(float_key) |> to_vec), [0.5, -0.0]);
/// assert_eq!(float_key(&2.5).get(), 2.5);
/// ```
///
/// The two zeros are one key, and so are all NaNs.
#[doc(alias("OrderedFloat", "to_bits"))]
pub fn float_key<N: Float<F, How>, F, How>(number: N) -> FloatKey<F> {
    FloatKey(number.float())
}

/// The key that [`float_key`] returns. It prints as its float, and sorts as floats do, with NaN last.
#[derive(Clone, Copy)]
pub struct FloatKey<F = f64>(F);

impl<F> FloatKey<F> {
    /// Returns the float, as it was given.
    pub fn get(self) -> F {
        self.0
    }
}

impl<F: Copy + Into<f64>> FloatKey<F> {
    #[inline]
    fn bits(self) -> u64 {
        let number: f64 = self.0.into();
        // Adding zero takes the sign from a zero, and changes no other number.
        if number.is_nan() { f64::NAN.to_bits() } else { (number + 0.0).to_bits() }
    }
}

impl<F: Copy + Into<f64>> PartialEq for FloatKey<F> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bits() == other.bits()
    }
}

impl<F: Copy + Into<f64>> Eq for FloatKey<F> {}

impl<F: Copy + Into<f64>> Hash for FloatKey<F> {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.bits().hash(hasher);
    }
}

impl<F: Copy + Into<f64>> PartialOrd for FloatKey<F> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<F: Copy + Into<f64>> Ord for FloatKey<F> {
    fn cmp(&self, other: &Self) -> Ordering {
        Ascending::compare::<f64>(&self.0.into(), &other.0.into())
    }
}

impl<F: fmt::Debug> fmt::Debug for FloatKey<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<F: fmt::Display> fmt::Display for FloatKey<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

#[cfg(feature = "serde")]
impl<F: serde::Serialize> serde::Serialize for FloatKey<F> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de, F: serde::Deserialize<'de>> serde::Deserialize<'de> for FloatKey<F> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        F::deserialize(deserializer).map(Self)
    }
}

/// The float `F`, which is `f32` or `f64`, behind any number of references.
///
/// `How` is inferred. Generic code takes it as one more type parameter.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a float",
    note = "give `float_key` only the float, as in `(_.name, float_key(_.price))`"
)]
pub trait Float<F, How>: Sealed<(sealing::Float, F, How)> {
    #[doc(hidden)]
    fn float(&self) -> F;
}

mod bare {
    /// One impl of `Float` for both widths lets the width of a literal be settled late.
    pub trait Bare: Copy {}

    impl Bare for f32 {}
    impl Bare for f64 {}
}

impl<F: bare::Bare> Sealed<(sealing::Float, F, Owned)> for F {}

#[diagnostic::do_not_recommend]
impl<F: bare::Bare> Float<F, Owned> for F {
    #[inline]
    fn float(&self) -> F {
        *self
    }
}

impl<N: Float<F, How>, F, How> Sealed<(sealing::Float, F, Borrowed<How>)> for &N {}

#[diagnostic::do_not_recommend]
impl<N: Float<F, How>, F, How> Float<F, Borrowed<How>> for &N {
    #[inline]
    fn float(&self) -> F {
        N::float(self)
    }
}
