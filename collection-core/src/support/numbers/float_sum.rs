//! A sum of floats that neither overflows nor drifts.

use super::amount::{Merge, Sum};
use crate::support::typing::state::state;

state! {
    /// A sum of `(rounded + lost) / scale`, where `lost` gathers what each addition rounds away.
    #[derive(Copy)]
    pub struct FloatSum { count: u64, rounded: f64, lost: f64, scale: f64 }
}

const LANES: usize = 4;
/// Lanes pay only after this many floats, which is a multiple of [`LANES`].
const FEW: u64 = 64;

impl FloatSum {
    /// Far enough below `f64::MAX` for the products in [`Self::quotient`].
    const LARGE: f64 = 1e300;
    /// A power of two, so that scaling is exact, and small enough for any `u64` count of `f64::MAX` to fit.
    const SHRUNK: f64 = 1.0 / (1u128 << 100) as f64;

    #[cold]
    #[inline]
    fn shrink(&mut self) {
        if self.scale == 1.0 {
            self.scale = Self::SHRUNK;
            self.rounded *= Self::SHRUNK;
            self.lost *= Self::SHRUNK;
        }
    }

    /// The sum divided by the count.
    #[inline]
    fn quotient(&self) -> f64 {
        let (count, rounded, lost) = (self.count as f64, self.rounded, self.lost);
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

impl Default for FloatSum {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl Sum<f64> for FloatSum {
    const EMPTY: Self = Self { count: 0, rounded: 0.0, lost: 0.0, scale: 1.0 };

    #[inline]
    fn add(&mut self, number: f64) {
        self.count += 1;
        let mut term = number * self.scale;
        if (self.rounded + term).abs() > Self::LARGE && self.scale == 1.0 {
            self.shrink();
            term *= Self::SHRUNK;
        }
        add_compensated(&mut self.rounded, &mut self.lost, term);
    }

    #[inline]
    fn mean(self) -> Option<f64> {
        (self.count > 0).then(|| self.quotient())
    }
}

impl Merge for FloatSum {
    #[inline]
    fn merge(&mut self, mut other: Self) {
        self.count += other.count;
        if self.scale != other.scale || (self.rounded + other.rounded).abs() > Self::LARGE {
            self.shrink();
            other.shrink();
        }
        self.lost += other.lost;
        add_compensated(&mut self.rounded, &mut self.lost, other.rounded);
    }
}

/// After the first few, floats take turns among compensated sums that can run side by side in vector instructions.
#[derive(Clone, Copy)]
pub struct LanedSum {
    /// It counts all the numbers, and holds those that are not in a lane.
    total: FloatSum,
    rounded: [f64; LANES],
    lost: [f64; LANES],
}

impl Sum<f64> for LanedSum {
    const EMPTY: Self = Self { total: FloatSum::EMPTY, rounded: [0.0; LANES], lost: [0.0; LANES] };

    #[inline]
    fn add(&mut self, term: f64) {
        let lane = self.total.count as usize % LANES;
        if self.total.count >= FEW && term.abs() <= Self::MODERATE {
            self.total.count += 1;
            add_compensated(&mut self.rounded[lane], &mut self.lost[lane], term);
        } else {
            self.total.add(term);
        }
    }

    #[inline]
    fn mean(mut self) -> Option<f64> {
        if self.total.count > FEW {
            for (rounded, lost) in self.rounded.into_iter().zip(self.lost) {
                self.total.merge(FloatSum { rounded, lost, ..FloatSum::EMPTY });
            }
        }
        self.total.mean()
    }

    #[inline]
    fn mean_of(mut numbers: impl Iterator<Item = f64>) -> Option<f64> {
        let mut total = FloatSum::EMPTY;
        while let Some(number) = numbers.next() {
            total.add(number);
            if total.count == FEW {
                return Self::mean_in_rows(total, numbers);
            }
        }
        total.mean()
    }
}

impl LanedSum {
    /// No `u64` count of terms this large can exceed [`FloatSum::LARGE`].
    const MODERATE: f64 = 1e280;

    /// Adds a number to each lane at a time. Inlined into a caller's loop, it would be vectorised only by luck.
    #[inline(never)]
    fn mean_in_rows(total: FloatSum, mut numbers: impl Iterator<Item = f64>) -> Option<f64> {
        let mut sum = Self { total, ..Self::EMPTY };
        let (mut rounded, mut lost) = (sum.rounded, sum.lost);
        loop {
            let (mut row, mut filled) = ([0.0; LANES], 0);
            while filled < LANES
                && let Some(number) = numbers.next()
            {
                row[filled] = number;
                filled += 1;
            }
            if filled == LANES && Self::are_moderate(row) {
                sum.total.count += LANES as u64;
                add_row(&mut rounded, &mut lost, row);
                continue;
            }
            (sum.rounded, sum.lost) = (rounded, lost);
            sum.add_singly(row, filled);
            (rounded, lost) = (sum.rounded, sum.lost);
            if filled < LANES {
                return sum.mean();
            }
        }
    }

    #[inline]
    fn are_moderate(row: [f64; LANES]) -> bool {
        row.iter().fold(true, |fits, term| fits & (term.abs() <= Self::MODERATE))
    }

    #[cold]
    fn add_singly(&mut self, row: [f64; LANES], count: usize) {
        row[..count].iter().for_each(|&term| self.add(term));
    }
}

#[inline]
fn add_row(rounded: &mut [f64; LANES], lost: &mut [f64; LANES], row: [f64; LANES]) {
    for lane in 0..LANES {
        add_compensated(&mut rounded[lane], &mut lost[lane], row[lane]);
    }
}

/// Knuth's two-sum.
#[inline]
fn add_compensated(rounded: &mut f64, lost: &mut f64, term: f64) {
    let sum = *rounded + term;
    let term_as_added = sum - *rounded;
    *lost += (*rounded - (sum - term_as_added)) + (term - term_as_added);
    *rounded = sum;
}

/// Two numbers that add up to `number` and have half its digits each, so that their products are not rounded.
#[inline]
fn halves(number: f64) -> [f64; 2] {
    let high = f64::from_bits(number.to_bits() & (u64::MAX << f64::MANTISSA_DIGITS.div_ceil(2)));
    [high, number - high]
}
