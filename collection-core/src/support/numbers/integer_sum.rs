//! An exact sum of integers of any width.

use super::{amount::Merge, mixed::Mixed, primitive::Integer, share::Share};
use crate::support::typing::state::state;

state! {
    /// `high` and `low` are a sum of 192 bits in two's complement, which 2^63 items cannot overflow.
    #[derive(Copy, Default)]
    pub struct IntegerSum { count: u64, high: i64, low: u128 }
}

impl IntegerSum {
    pub(super) const ZERO: Self = Self { count: 0, high: 0, low: 0 };

    #[inline]
    pub(super) fn add_integer(&mut self, integer: impl Integer) {
        self.merge(Self { count: 1, high: -i64::from(integer.is_below_zero()), low: integer.to_bits() });
    }

    /// The exact mean, by long division in digits of 64 bits.
    pub(super) fn quotient<I: Integer>(&self) -> Option<Mixed<I>> {
        let (count, leading) = (i128::from(self.count), (i128::from(self.high) << 64) | (self.low >> 64) as i128);
        let (upper, carried) = (leading.checked_div_euclid(count)?, leading.rem_euclid(count));
        let (rest, count) = (((carried as u128) << 64) | u128::from(self.low as u64), count as u128);
        let floor = I::from_bits(((upper as u128) << 64) | (rest / count));
        Some(Mixed { floor, rest: Share { parts: (rest % count) as u64, whole: self.count } })
    }

    #[inline]
    pub(super) fn real_quotient<I: Integer>(&self) -> Option<f64> {
        let sum = self.low.cast_signed();
        let fits_a_float = self.high == (sum >> 127) as i64 && sum.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS;
        if fits_a_float {
            (self.count > 0).then(|| sum as i64 as f64 / self.count as f64)
        } else {
            self.quotient::<I>().map(|mean| mean.to_f64())
        }
    }
}

impl Merge for IntegerSum {
    #[inline]
    fn merge(&mut self, other: Self) {
        let (low, carry) = self.low.overflowing_add(other.low);
        *self = Self { count: self.count + other.count, high: self.high + other.high + i64::from(carry), low };
    }
}
