//! Means that neither overflow nor drift, and the share of neighbours that differ.

use crate::support::adaptors::{adaptor, one_for_one};
use crate::support::number::Number;
use core::iter::Fuse;

/// Returns the arithmetic mean, or `None` if there are no items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([200u8, 250] |> mean), Some(225.0));
/// assert_eq!(pipe!([0.1; 1000] |> mean), Some(0.1));
/// ```
///
/// It does not overflow, and rounding errors do not add up. If an item is NaN, so is the mean.
#[doc(alias("avg", "average"))]
pub fn mean<I: IntoIterator<Item: Number>>(items: I) -> Option<f64> {
    let total = items.into_iter().fold(Total::EMPTY, Total::plus);
    (total.count > 0).then(|| total.mean())
}

/// Yields, for each item, the [`mean`] of the items so far.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=4 |> running_mean |> to_vec), [1.0, 1.5, 2.0, 2.5]);
/// ```
#[doc(alias = "averages")]
pub fn running_mean<I: IntoIterator<Item: Number>>(items: I) -> RunningMean<I::IntoIter> {
    RunningMean { items: items.into_iter().fuse(), total: Total::EMPTY }
}

/// Returns the share of adjacent pairs of items that differ, from 0 to 1. With no pairs it is 0.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("aabba" |> chars |> dispersion), 0.5);
/// ```
pub fn dispersion<I: IntoIterator<Item: PartialEq>>(items: I) -> f64 {
    let (mut pairs, mut changes): (u64, u64) = (0, 0);
    items.into_iter().reduce(|earlier, later| {
        pairs += 1;
        changes += u64::from(earlier != later);
        later
    });
    changes as f64 / pairs.max(1) as f64
}

adaptor! {
    /// The iterator that [`running_mean`] returns.
    pub struct RunningMean<I> { items: Fuse<I>, total: Total }
}

one_for_one! {
    impl<I> Iterator for RunningMean<I> where [I: Iterator<Item: Number>] {
        fn step(number in I, total) -> f64 {
            *total = total.plus(number);
            total.mean()
        }
    }
}

/// A sum of `integers + (rounded + lost) / scale`. Narrow integers add up exactly. For other numbers, `lost` gathers
/// what each addition rounds away.
#[derive(Clone, Copy)]
struct Total {
    count: u64,
    integers: i128,
    rounded: f64,
    lost: f64,
    scale: f64,
}

impl Total {
    const EMPTY: Self = Self { count: 0, integers: 0, rounded: 0.0, lost: 0.0, scale: 1.0 };
    /// Far enough below `f64::MAX` for the products in [`Self::mean`].
    const LARGE: f64 = 1e300;
    /// A power of two, so that scaling is exact, and small enough for any `u64` count of `f64::MAX` to fit.
    const SHRUNK: f64 = 1.0 / (1u128 << 100) as f64;

    #[inline]
    fn plus(mut self, number: impl Number) -> Self {
        self.count += 1;
        if let Some(integer) = number.to_narrow_integer() {
            self.integers += integer;
            return self;
        }
        let mut term = number.to_f64() * self.scale;
        if (self.rounded + term).abs() > Self::LARGE && self.scale == 1.0 {
            core::hint::cold_path();
            self.scale = Self::SHRUNK;
            (self.rounded, self.lost, term) = (self.rounded * self.scale, self.lost * self.scale, term * self.scale);
        }
        // Knuth's two-sum.
        let sum = self.rounded + term;
        let term_as_added = sum - self.rounded;
        self.lost += (self.rounded - (sum - term_as_added)) + (term - term_as_added);
        self.rounded = sum;
        self
    }

    #[inline]
    fn mean(&self) -> f64 {
        let count = self.count as f64;
        let (rounded, lost) = match self.integers {
            0 => (self.rounded, self.lost),
            exact if exact.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS => return exact as i64 as f64 / count,
            integers => (integers as f64, (integers - integers as f64 as i128) as f64),
        };
        let quotient = rounded / count;
        if !quotient.is_finite() {
            return quotient;
        }
        // Without the remainder, the mean of equal numbers could differ from them. `core` has no `mul_add` to get it.
        let ([q_high, q_low], [c_high, c_low]) = (halves(quotient), halves(count));
        let remainder = rounded - q_high * c_high - q_high * c_low - q_low * c_high - q_low * c_low;
        (quotient + (remainder + lost) / count) / self.scale
    }
}

/// Two numbers that add up to `number` and have half its digits each, so that their products are not rounded.
#[inline]
fn halves(number: f64) -> [f64; 2] {
    let high = f64::from_bits(number.to_bits() & (u64::MAX << f64::MANTISSA_DIGITS.div_ceil(2)));
    [high, number - high]
}
