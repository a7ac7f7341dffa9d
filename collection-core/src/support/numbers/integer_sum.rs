//! An exact sum of integers of any width.

use super::{amount::Merge, mixed::Mixed, primitive::Integer, share::Share};
use crate::support::typing::state::state;

state! {
    /// The sum is `wrapped + laps * 2^128`, which 2^63 items cannot overflow.
    #[derive(Copy, Default)]
    pub struct IntegerSum { count: u64, laps: i64, wrapped: i128 }
}

impl IntegerSum {
    pub(super) const ZERO: Self = Self { count: 0, laps: 0, wrapped: 0 };

    #[inline]
    pub(super) fn add_integer(&mut self, integer: impl Integer) {
        let wrapped = integer.to_bits().cast_signed();
        if size_of_val(&integer) < size_of::<i128>() {
            // Narrower integers never complete a lap, and are added faster without the check.
            self.count += 1;
            self.wrapped += wrapped;
        } else {
            self.merge(Self { count: 1, laps: i64::from(wrapped < 0 && !integer.is_below_zero()), wrapped });
        }
    }

    /// The exact mean, by long division in digits of 64 bits.
    pub(super) fn quotient<I: Integer>(self) -> Option<Mixed<I>> {
        let (count, leading) = (i128::from(self.count), (i128::from(self.laps) << 64) + (self.wrapped >> 64));
        let (upper, carried) = (leading.checked_div_euclid(count)?, leading.rem_euclid(count));
        let (rest, count) = (((carried as u128) << 64) | u128::from(self.wrapped as u64), count as u128);
        let floor = I::from_bits(((upper as u128) << 64) | (rest / count));
        Some(Mixed { floor, rest: Share { parts: (rest % count) as u64, whole: self.count } })
    }

    #[inline]
    pub(super) fn real_quotient<I: Integer>(self) -> Option<f64> {
        if self.laps == 0 && self.wrapped.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS {
            (self.count > 0).then(|| self.wrapped as i64 as f64 / self.count as f64)
        } else {
            self.quotient::<I>().map(|mean| mean.to_f64())
        }
    }
}

impl Merge for IntegerSum {
    #[inline]
    fn merge(&mut self, other: Self) {
        let (wrapped, has_lapped) = self.wrapped.overflowing_add(other.wrapped);
        let lap = if has_lapped { other.wrapped.signum() as i64 } else { 0 };
        *self = Self { count: self.count + other.count, laps: self.laps + other.laps + lap, wrapped };
    }
}
