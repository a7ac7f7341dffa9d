//! Times, and the spans that are added to them.
//!
//! A span is only ever added, so an unsigned time cannot underflow. No trait says whether a sum would overflow, or
//! whether a span is negative, and jiff's `Span` is not even ordered. So the usual types are known by their `TypeId`,
//! which the optimiser settles, and any other is judged by what `+` does.

use std::any::Any;
use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt::Debug;
use std::ops::Add;
use std::time::{Duration, Instant, SystemTime};

use crate::support::typing::sealing::{self, Sealed};

/// Anything ordered to which a span of type `S` can be added.
///
/// Integers, floats, `Duration`, `Instant`, and the types of jiff and chrono all are. A sum that is past the greatest
/// time counts as later than any. That holds for the types of std, and for those of jiff and chrono with the feature of
/// that name. For any other, `+` decides.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a time to which a span of type `{S}` can be added",
    label = "has to be ordered, and `time + span` a time again",
    note = "give the span the type of the time, such as `300` or `5.0`, or a duration for a timestamp"
)]
pub trait Time<S>: PartialOrd + Clone + Sealed<(sealing::Time, S)> {
    /// How `self + span` compares with `other`.
    #[doc(hidden)]
    fn reach(&self, span: &S, other: &Self) -> Option<Ordering>;
}

impl<T: Add<S>, S> Sealed<(sealing::Time, S)> for T {}

#[diagnostic::do_not_recommend]
impl<T, S, Sum> Time<S> for T
where
    T: PartialOrd + Clone + Add<S, Output = Sum> + Borrow<Sum>,
    S: Clone + 'static,
    Sum: PartialOrd + 'static,
{
    #[inline]
    fn reach(&self, span: &S, other: &Self) -> Option<Ordering> {
        if overflows(Borrow::<Sum>::borrow(self), span) {
            return Some(Ordering::Greater);
        }
        (self.clone() + span.clone()).partial_cmp(other.borrow())
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn overflows(time: &dyn Any, span: &dyn Any) -> bool {
    macro_rules! checked {
        ($add:ident.$has_failed:ident: $($Time:ty => $Span:ty),+) => {$(
            if let Some(time) = time.downcast_ref::<$Time>() && let Some(span) = span.downcast_ref::<$Span>() {
                return time.$add(*span).$has_failed();
            }
        )+};
    }
    checked!(checked_add.is_none: i64 => i64, u64 => u64, i32 => i32, u32 => u32, usize => usize, isize => isize);
    checked!(checked_add.is_none: i8 => i8, u8 => u8, i16 => i16, u16 => u16, i128 => i128, u128 => u128);
    checked!(checked_add.is_none: Duration => Duration, Instant => Duration, SystemTime => Duration);
    #[cfg(feature = "chrono")]
    {
        use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, TimeDelta, Utc};
        checked!(checked_add_signed.is_none: DateTime<Utc> => TimeDelta, DateTime<FixedOffset> => TimeDelta);
        checked!(checked_add_signed.is_none: NaiveDateTime => TimeDelta, NaiveDate => TimeDelta);
    }
    #[cfg(feature = "jiff")]
    {
        use jiff::civil::{Date, DateTime};
        use jiff::{SignedDuration, Span, Timestamp, ZonedDateTime};
        checked!(checked_add.is_err: Timestamp => SignedDuration, ZonedDateTime => SignedDuration);
        checked!(checked_add.is_err: DateTime => SignedDuration);
        checked!(checked_add.is_err: Timestamp => Duration, ZonedDateTime => Span, DateTime => Span, Date => Span);
        // A timestamp also refuses days, which is a mistake that `+` should report.
        if let Some(time) = time.downcast_ref::<Timestamp>()
            && let Some(span) = span.downcast_ref::<Span>()
        {
            return SignedDuration::try_from(*span).is_ok() && time.checked_add(*span).is_err();
        }
    }
    false
}

/// How the span compares with zero, if its type is known.
fn sign(span: &dyn Any) -> Option<Option<Ordering>> {
    macro_rules! ordered {
        ($($Span:ty),+) => {$(
            if let Some(span) = span.downcast_ref::<$Span>() {
                return Some(span.partial_cmp(&<$Span>::default()));
            }
        )+};
    }
    ordered!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64, Duration);
    #[cfg(feature = "chrono")]
    ordered!(chrono::TimeDelta);
    #[cfg(feature = "jiff")]
    {
        ordered!(jiff::SignedDuration);
        if let Some(span) = span.downcast_ref::<jiff::Span>() {
            return Some(Some(span.signum().cmp(&0)));
        }
    }
    None
}

/// What a stage asks of its span.
#[derive(Clone, Copy)]
pub(super) struct Demand {
    pub(super) operation: &'static str,
    /// A gap may be zero. A window of that length would not even hold its own item.
    pub(super) is_gap: bool,
}

impl Demand {
    #[track_caller]
    fn check(self, span: &dyn Debug, sign: Option<Ordering>) {
        let Self { operation, is_gap } = self;
        let wanted = if is_gap { "a gap that is not negative" } else { "a span above zero" };
        assert!(
            sign.is_some_and(|sign| sign.is_gt() || is_gap && sign.is_eq()),
            "`{operation}` needs {wanted}, but got {span:?}"
        );
    }
}

/// An argument that is checked at once, or else with the first time.
#[derive(Clone)]
pub(super) struct Span<S> {
    pub(super) length: S,
    unmet: Option<Demand>,
}

impl<S: Debug + 'static> Span<S> {
    #[track_caller]
    pub(super) fn new(length: S, demand: Demand) -> Self {
        let Some(sign) = sign(&length) else { return Self { length, unmet: Some(demand) } };
        demand.check(&length, sign);
        Self { length, unmet: None }
    }

    pub(super) fn checked_with(self, earliest: Option<&impl Time<S>>) -> S {
        if let Some((demand, time)) = self.unmet.zip(earliest) {
            demand.check(&self.length, time.reach(&self.length, time));
        }
        self.length
    }
}
