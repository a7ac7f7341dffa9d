//! The arithmetic of quantiles: a selection in linear time, then a linear interpolation.

use super::number::Number;
use crate::support::typing::state::state;

/// Panics unless `q`, an argument of `operation`, is from 0 to 1.
#[inline]
#[track_caller]
pub(crate) fn require_share(operation: &str, q: f64) {
    assert!((0.0..=1.0).contains(&q), "`{operation}` needs a share from 0 to 1, but got {q}");
}

state! {
    /// Numbers as integers that sort as they do, which compare faster. Every NaN is [`NAN_RANK`].
    #[derive(Default)]
    pub struct Sample { ranks: Vec<i64> }
}

const NAN_RANK: i64 = i64::MAX;

impl Sample {
    pub(crate) fn of(numbers: impl Iterator<Item: Number>) -> Self {
        Self { ranks: numbers.map(|number| to_rank(number.to_f64())).collect() }
    }

    #[inline]
    pub(crate) fn add(&mut self, number: &impl Number) {
        self.ranks.push(to_rank(number.to_f64()));
    }

    pub(crate) fn merge(&mut self, mut other: Self) {
        self.ranks.append(&mut other.ranks);
    }

    pub(crate) fn quantile(mut self, q: f64) -> Option<f64> {
        let position = q * self.ranks.len().checked_sub(1)? as f64;
        let (_, &mut low, above) = self.ranks.select_nth_unstable(position as usize);
        let (high, top) = above.iter().fold((NAN_RANK, low), |(high, top), &rank| (high.min(rank), top.max(rank)));
        Some(if top == NAN_RANK { f64::NAN } else { between(to_number(low), to_number(high), position.fract()) })
    }
}

fn between(low: f64, high: f64, share: f64) -> f64 {
    let gap = high - low;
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

#[inline]
fn to_rank(number: f64) -> i64 {
    if number.is_nan() { NAN_RANK } else { flip_negative(number.to_bits().cast_signed()) }
}

fn to_number(rank: i64) -> f64 {
    f64::from_bits(flip_negative(rank).cast_unsigned())
}

/// Turns the bits of a float into an integer that sorts as the float does, and back.
#[inline]
fn flip_negative(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
