//! The arithmetic of variance: Welford's update for an item, and Chan's for a merge.
//!
//! Both only add squares, so the result is never negative. Numbers are measured from the first of them, so a large
//! common offset costs no digits, and equal numbers give exactly zero.

use super::number::Number;
use crate::support::typing::state::state;

state! {
    /// The mean is `origin + offset`, and `squares` is the sum of the squared distances from it.
    #[derive(Copy)]
    pub struct Moments { count: u64, origin: f64, offset: f64, squares: f64 }
}

impl Moments {
    pub(crate) const EMPTY: Self = Self { count: 0, origin: 0.0, offset: 0.0, squares: 0.0 };

    #[inline]
    pub(crate) fn add(&mut self, number: &impl Number) {
        let (number, before) = (number.to_f64(), self.count as f64);
        if self.count == 0 {
            self.origin = number;
        }
        self.count += 1;
        let distance = (number - self.origin) - self.offset;
        let shift = distance / (before + 1.0);
        self.offset += shift;
        // The last term makes an infinite number give NaN wherever it stands, and not only when another follows.
        self.squares += distance * shift * before + number * 0.0;
    }

    #[inline]
    pub(crate) fn merge(&mut self, later: Self) {
        if self.count == 0 {
            *self = later;
        } else if later.count > 0 {
            let before = self.count as f64;
            self.count += later.count;
            let distance = (later.origin - self.origin) + (later.offset - self.offset);
            let shift = distance * (later.count as f64 / self.count as f64);
            self.offset += shift;
            self.squares += later.squares + distance * shift * before;
        }
    }

    #[inline]
    pub(crate) fn variance(&self) -> Option<f64> {
        (self.count > 1).then(|| self.squares / (self.count - 1) as f64)
    }
}
