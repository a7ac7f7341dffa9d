//! An exact quotient of integers, and the ways to round it.

use super::{primitive::Integer, share::Share};

/// The mixed number `floor + rest`, where `rest` is below 1.
pub(super) struct Mixed<I> {
    pub(super) floor: I,
    pub(super) rest: Share,
}

impl<I: Integer> Mixed<I> {
    /// The number that lies `share` of the way from `low` up to `high`.
    pub(super) fn between(low: I, high: I, share: Share) -> Self {
        let (gap, parts, whole) =
            (high.to_bits().wrapping_sub(low.to_bits()), share.parts as u128, share.whole as u128);
        // `gap * parts` could overflow.
        let (steps, odd) = (gap / whole * parts, gap % whole * parts);
        let floor = I::from_bits(low.to_bits().wrapping_add(steps + odd / whole));
        Self { floor, rest: Share { parts: (odd % whole) as u64, ..share } }
    }

    pub(super) fn towards_zero(&self) -> I {
        self.rounded_up_if(self.floor.is_below_zero() && self.rest.parts > 0)
    }

    /// A half goes towards zero.
    pub(super) fn nearest(&self) -> I {
        let (below, above) = (self.rest.parts, self.rest.whole - self.rest.parts);
        self.rounded_up_if(above < below || above == below && self.floor.is_below_zero())
    }

    pub(super) fn to_f64(&self) -> f64 {
        // From the floor, a result just under zero would be a difference that has lost its digits.
        let (base, Share { parts, whole }) = (self.towards_zero(), self.rest);
        let rest = if base == self.floor { parts as f64 } else { -((whole - parts) as f64) };
        base.rounded() + (base.rounding_error() + rest / whole as f64)
    }

    fn rounded_up_if(&self, goes_up: bool) -> I {
        I::from_bits(self.floor.to_bits().wrapping_add(goes_up.into()))
    }
}
