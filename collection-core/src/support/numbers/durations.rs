//! Durations as quantities, which are counted in nanoseconds.

use super::quantity::Quantity;
use core::time::Duration;

const SECOND: u32 = 1_000_000_000;

impl Quantity for Duration {
    type Amount = u128;
    type Average = Self;

    #[inline]
    fn to_amount(&self) -> u128 {
        self.as_nanos()
    }

    #[inline]
    #[track_caller]
    fn from_amount(nanos: u128) -> Self {
        let seconds = u64::try_from(nanos / u128::from(SECOND)).expect("too many nanoseconds for a `Duration`");
        Self::new(seconds, (nanos % u128::from(SECOND)) as u32)
    }
}

#[cfg(feature = "chrono")]
impl Quantity for chrono::TimeDelta {
    type Amount = i128;
    type Average = Self;

    #[inline]
    fn to_amount(&self) -> i128 {
        i128::from(self.num_seconds()) * i128::from(SECOND) + i128::from(self.subsec_nanos())
    }

    #[inline]
    #[track_caller]
    fn from_amount(nanos: i128) -> Self {
        let (seconds, rest) = (i64::try_from(nanos.div_euclid(SECOND.into())), nanos.rem_euclid(SECOND.into()));
        seconds
            .ok()
            .and_then(|seconds| Self::new(seconds, rest as u32))
            .expect("too many nanoseconds for a `TimeDelta`")
    }
}

#[cfg(feature = "jiff")]
impl Quantity for jiff::SignedDuration {
    type Amount = i128;
    type Average = Self;

    #[inline]
    fn to_amount(&self) -> i128 {
        self.as_nanos()
    }

    #[inline]
    #[track_caller]
    fn from_amount(nanos: i128) -> Self {
        let seconds = i64::try_from(nanos / i128::from(SECOND)).expect("too many nanoseconds for a `SignedDuration`");
        Self::new(seconds, (nanos % i128::from(SECOND)) as i32)
    }
}
