//! The arithmetic of variance and covariance: Welford's update for an item, and Chan's for a merge.
//!
//! Both only add squares, so a variance is never negative. Numbers are measured from the first of them before they
//! are rounded, so a large common offset costs no digits, and equal numbers give exactly zero.

use super::primitive::Primitive;
use crate::support::typing::state::state;

state! {
    /// The mean is `origin + offset`, and `squares` is the sum of the squared distances from it.
    #[derive(Copy, Default)]
    pub struct Spread<P> { origin: P, offset: f64, squares: f64 }
}

/// How far the mean of the newcomers lay from the earlier mean, and how far they moved it.
struct Step {
    distance: f64,
    shift: f64,
}

impl Step {
    /// What the step adds to a sum of products with `other`, after `before` items.
    #[inline]
    fn times(&self, other: &Self, before: u64) -> f64 {
        self.distance * other.shift * to_float(before)
    }
}

impl<P: Primitive> Spread<P> {
    #[inline]
    fn add(&mut self, number: P, before: u64) -> Step {
        if before == 0 {
            self.origin = number;
        }
        // An infinite number gives NaN wherever it stands: as the origin, and through `0.0 *` anywhere else.
        let distance = (number.minus(self.origin) + 0.0 * number.rounded()) - self.offset;
        self.take(Step { distance, shift: distance / (to_float(before) + 1.0) }, 0.0, before)
    }

    #[inline]
    fn merge(&mut self, later: Self, before: u64, added: u64) -> Step {
        let distance = later.origin.minus(self.origin) + (later.offset - self.offset);
        self.take(Step { distance, shift: distance * (added as f64 / (before + added) as f64) }, later.squares, before)
    }

    #[inline]
    fn take(&mut self, step: Step, squares: f64, before: u64) -> Step {
        self.offset += step.shift;
        self.squares += squares + step.times(&step, before);
        step
    }
}

state! {
    /// What the variance of some numbers needs.
    #[derive(Copy, Default)]
    pub struct Moments<P> { count: u64, spread: Spread<P> }
}

impl<P: Primitive> Moments<P> {
    #[inline]
    pub(crate) fn add(&mut self, number: P) {
        self.spread.add(number, self.count);
        self.count += 1;
    }

    #[inline]
    pub(crate) fn merge(&mut self, later: Self) {
        if self.count == 0 {
            *self = later;
        } else if later.count > 0 {
            self.spread.merge(later.spread, self.count, later.count);
            self.count += later.count;
        }
    }

    #[inline]
    pub(crate) fn variance(&self) -> Option<f64> {
        of_a_sample(self.spread.squares, self.count)
    }
}

state! {
    /// The same for pairs. `products` is the sum of the products of the two distances from the means.
    #[derive(Copy, Default)]
    pub struct Comoments<P, Q> { count: u64, x: Spread<P>, y: Spread<Q>, products: f64 }
}

impl<P: Primitive, Q: Primitive> Comoments<P, Q> {
    #[inline]
    pub(crate) fn add(&mut self, x: P, y: Q) {
        self.products += self.x.add(x, self.count).times(&self.y.add(y, self.count), self.count);
        self.count += 1;
    }

    #[inline]
    pub(crate) fn merge(&mut self, later: Self) {
        let (before, added) = (self.count, later.count);
        if before == 0 {
            *self = later;
        } else if added > 0 {
            let (x, y) = (self.x.merge(later.x, before, added), self.y.merge(later.y, before, added));
            self.products += later.products + x.times(&y, before);
            self.count += added;
        }
    }

    #[inline]
    pub(crate) fn covariance(&self) -> Option<f64> {
        of_a_sample(self.products, self.count)
    }

    #[cfg(feature = "std")]
    pub(crate) fn correlation(&self) -> Option<f64> {
        let (x, y) = (self.x.squares, self.y.squares);
        if self.count < 2 || x == 0.0 || y == 0.0 {
            return None;
        }
        // One root rounds less than two, but the product under it may be out of range.
        let scale = if (x * y).is_normal() { (x * y).sqrt() } else { x.sqrt() * y.sqrt() };
        Some(if scale.is_finite() { (self.products / scale).clamp(-1.0, 1.0) } else { f64::NAN })
    }
}

/// No count reaches 2^63, and a signed integer converts in one instruction.
#[inline]
fn to_float(count: u64) -> f64 {
    count.cast_signed() as f64
}

#[inline]
fn of_a_sample(sum: f64, count: u64) -> Option<f64> {
    (count > 1).then(|| sum / (count - 1) as f64)
}
