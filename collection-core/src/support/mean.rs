//! The arithmetic of means: a sum that neither overflows nor drifts.

use super::{number::Number, state::state};

state! {
    /// A sum of `integers + (rounded + lost) / scale`. Narrow integers add up exactly. For other numbers, `lost`
    /// gathers what each addition rounds away.
    #[derive(Copy)]
    pub struct Total { count: u64, integers: i128, rounded: f64, lost: f64, scale: f64 }
}

/// How many sums [`Total::of`] runs side by side, which lets the compiler use vector instructions.
const LANES: usize = 4;

impl Total {
    pub(crate) const EMPTY: Self = Self { count: 0, integers: 0, rounded: 0.0, lost: 0.0, scale: 1.0 };
    /// Far enough below `f64::MAX` for the products in [`Self::quotient`].
    const LARGE: f64 = 1e300;
    /// Any `u64` count of terms up to this adds up to less than [`Self::LARGE`].
    const MODEST: f64 = 1e280;
    /// A power of two, so that scaling is exact, and small enough for any `u64` count of `f64::MAX` to fit.
    const SHRUNK: f64 = 1.0 / (1u128 << 100) as f64;

    #[inline]
    pub(crate) fn of(mut numbers: impl Iterator<Item: Number>) -> Self {
        let Some(first) = numbers.next() else { return Self::EMPTY };
        let mut total = Self::EMPTY;
        total.add(&first);
        if first.to_narrow_integer().is_some() {
            numbers.for_each(|number| total.add(&number));
            return total;
        }
        let (mut rounded, mut lost, mut rows) = ([0.0; LANES], [0.0; LANES], 0);
        'rows: loop {
            let mut row = [0.0; LANES];
            for filled in 0..LANES {
                let Some(number) = numbers.next() else {
                    row.into_iter().take(filled).for_each(|term| total.add(&term));
                    break 'rows;
                };
                row[filled] = number.to_f64();
            }
            // With no short circuit, this is one vector comparison. NaN fails it.
            if !row.iter().fold(true, |all, term| all & (term.abs() <= Self::MODEST)) {
                total = total.plus_row(row);
                continue;
            }
            for lane in 0..LANES {
                add_compensated(&mut rounded[lane], &mut lost[lane], row[lane]);
            }
            rows += 1;
        }
        if rows > 0 {
            for (rounded, lost) in rounded.into_iter().zip(lost) {
                total.merge(Self { count: rows, rounded, lost, ..Self::EMPTY });
            }
        }
        total
    }

    #[cold]
    fn plus_row(mut self, row: [f64; LANES]) -> Self {
        row.iter().for_each(|term| self.add(term));
        self
    }

    #[inline]
    pub(crate) fn add(&mut self, number: &impl Number) {
        self.count += 1;
        if let Some(integer) = number.to_narrow_integer() {
            self.integers += integer;
            return;
        }
        let mut term = number.to_f64() * self.scale;
        if (self.rounded + term).abs() > Self::LARGE && self.scale == 1.0 {
            self.shrink();
            term *= Self::SHRUNK;
        }
        add_compensated(&mut self.rounded, &mut self.lost, term);
    }

    #[inline]
    pub(crate) fn merge(&mut self, mut other: Self) {
        self.count += other.count;
        self.integers += other.integers;
        if self.scale != other.scale || (self.rounded + other.rounded).abs() > Self::LARGE {
            self.shrink();
            other.shrink();
        }
        self.lost += other.lost;
        add_compensated(&mut self.rounded, &mut self.lost, other.rounded);
    }

    #[cold]
    #[inline]
    fn shrink(&mut self) {
        if self.scale == 1.0 {
            self.scale = Self::SHRUNK;
            self.rounded *= Self::SHRUNK;
            self.lost *= Self::SHRUNK;
        }
    }

    #[inline]
    pub(crate) fn mean(&self) -> Option<f64> {
        (self.count > 0).then(|| self.quotient())
    }

    /// The sum divided by the count.
    #[inline]
    pub(crate) fn quotient(&self) -> f64 {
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
