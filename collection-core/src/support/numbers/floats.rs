//! `f64` as an amount.

use super::{
    amount::Amount,
    float_sum::{FloatSum, LanedSum},
    share::fraction_of,
};
use crate::support::typing::sealing::{self, Sealed};

const NAN_RANK: i64 = i64::MAX;

impl Sealed<sealing::Amount> for f64 {}

impl Amount for f64 {
    type Average = Self;
    type Sum = FloatSum;
    type LongSum = LanedSum;
    // Integers compare faster than floats.
    type Rank = i64;

    #[inline]
    fn to_rank(self) -> i64 {
        if self.is_nan() { NAN_RANK } else { flip_negative(self.to_bits().cast_signed()) }
    }

    #[inline]
    fn ranks_nan(rank: i64) -> bool {
        rank == NAN_RANK
    }

    fn between(low: i64, high: i64, position: f64) -> Self {
        between(to_number(low), to_number(high), position)
    }
}

pub(super) fn between(low: f64, high: f64, position: f64) -> f64 {
    let (gap, share) = (high - low, fraction_of(position));
    if share == 0.5 {
        low.midpoint(high)
    } else if share == 0.0 || low == high {
        low
    } else if gap.is_infinite() {
        low * (1.0 - share) + high * share
    } else if share < 0.5 {
        low + gap * share
    } else {
        // Measured from the nearer end, rounding cannot carry the result past it.
        high - gap * (1.0 - share)
    }
}

fn to_number(rank: i64) -> f64 {
    if rank == NAN_RANK { f64::NAN } else { f64::from_bits(flip_negative(rank).cast_unsigned()) }
}

/// Turns the bits of a float into an integer that sorts as the float does, and back.
#[inline]
fn flip_negative(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
