//! Points in time.

use std::fmt::Debug;
use std::ops::{Bound, RangeBounds};
use std::time::{Duration, SystemTime};

use rand::Rng;
use rand::distr::{Distribution, Uniform};

/// A second, a millisecond and a microsecond, in nanoseconds.
const UNITS: [u128; 3] = [1_000_000_000, 1_000_000, 1_000];

/// Generates times in `range`, which is `start..end` or `start..=end`.
///
/// ```
/// # use collection_core::{generate, prelude::*};
/// use std::time::{Duration, UNIX_EPOCH};
///
/// let end = UNIX_EPOCH + Duration::from_secs(60);
/// let times = pipe!(generate::time_in(UNIX_EPOCH..=end) |> generate::stream(seeded(1)) |> take(999));
/// assert_eq!(pipe!(times |> max), Some(end));
/// ```
///
/// The times lie whole seconds from the start, so that the ends do turn up. A range that seconds do not divide steps by
/// the largest of a millisecond, a microsecond and a nanosecond that does.
///
/// # Panics
///
/// If `range` is empty or lacks an end.
#[doc(alias = "datetime")]
#[track_caller]
pub fn time_in(range: impl RangeBounds<SystemTime> + Debug) -> TimeIn {
    let times = match (range.start_bound(), range.end_bound()) {
        (Bound::Included(start), Bound::Included(end)) => TimeIn::new(*start, *end, true),
        (Bound::Included(start), Bound::Excluded(end)) => TimeIn::new(*start, *end, false),
        _ => panic!("generate::time_in: the range must be `start..end` or `start..=end`, but is {range:?}"),
    };
    let Some(times) = times else { panic!("generate::time_in: the range {range:?} is empty") };
    times
}

/// The generator of [`time_in`].
#[derive(Clone, Copy, Debug)]
pub struct TimeIn {
    start: SystemTime,
    unit: u128,
    steps: Uniform<u128>,
}

impl TimeIn {
    fn new(start: SystemTime, end: SystemTime, includes_end: bool) -> Option<Self> {
        let span = end.duration_since(start).ok()?.as_nanos();
        let choices = |unit: u128| span / unit + u128::from(includes_end);
        let unit = UNITS.into_iter().find(|unit| span.is_multiple_of(*unit) && choices(*unit) > 1).unwrap_or(1);
        Some(Self { start, unit, steps: Uniform::new(0, choices(unit)).ok()? })
    }
}

impl Distribution<SystemTime> for TimeIn {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> SystemTime {
        const SECOND: u128 = Duration::from_secs(1).as_nanos();
        // The offset is within a span that was a `Duration`, so its seconds fit.
        let offset = self.steps.sample(rng) * self.unit;
        self.start + Duration::new((offset / SECOND) as u64, (offset % SECOND) as u32)
    }
}
