//! How far a quantile lies between two neighbours, as a ratio of integers.

/// The share `parts / whole`, from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub(super) parts: u64,
    pub(super) whole: u64,
}

impl Share {
    /// The fraction of `position`, to 63 binary places.
    pub(super) fn binary(position: f64) -> Self {
        Self::nearest(position, 1 << 63)
    }

    /// The fraction of `position`, read to the 15 decimal digits that an `f64` is sure to keep. So `0.1 * 3.0` is three
    /// tenths, as its writer meant.
    pub(super) fn decimal(position: f64) -> Self {
        let whole_digits = (position as u64).checked_ilog10().map_or(0, |log| log + 1);
        Self::nearest(position, 10u64.pow(f64::DIGITS.saturating_sub(whole_digits)))
    }

    fn nearest(position: f64, whole: u64) -> Self {
        Self { parts: (fraction_of(position) * whole as f64 + 0.5) as u64, whole }
    }
}

/// `core` has no `fract`.
#[inline]
pub(super) fn fraction_of(position: f64) -> f64 {
    position - position as u64 as f64
}
