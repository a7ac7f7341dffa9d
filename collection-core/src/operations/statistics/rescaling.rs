//! Carrying numbers from one range to another.

use crate::support::iteration::adaptors::{adaptor, one_for_one};
use crate::support::numbers::{
    number::{HasBare, Number},
    primitive::Primitive,
};
use core::{iter::Fuse, ops::RangeInclusive};

/// Yields each number carried linearly from the range `from` to the range `to`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([0, 5, 15] |> rescale(0.0..=10.0, 5.0..=15.0) |> to_vec), [5.0, 10.0, 20.0]);
/// ```
///
/// Numbers outside `from` are extrapolated. Either range may run downwards.
///
/// # Panics
///
/// If the ends of `from` are equal, or the width of either range is not finite.
#[doc(alias = "scale")]
#[track_caller]
pub fn rescale<I: IntoIterator<Item: Number>>(
    from: RangeInclusive<f64>,
    to: RangeInclusive<f64>,
    items: I,
) -> Rescale<I::IntoIter> {
    let Some(line) = Line::new(&from, &to) else {
        panic!("`rescale` needs finite ranges, the first with different ends, but got {from:?} and {to:?}");
    };
    Rescale { items: items.into_iter().fuse(), line }
}

/// Like [`rescale`], but equal ratios within `from` become equal steps within `to`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 4, 16] |> rescale_log(1.0..=16.0, 0.0..=1.0) |> to_vec), [0.0, 0.5, 1.0]);
/// ```
///
/// An item of 0 gives an infinity, and a negative one NaN.
///
/// # Panics
///
/// As [`rescale`] does, and if an end of `from` is not above 0.
#[doc(alias = "scale")]
#[cfg(feature = "std")]
#[track_caller]
pub fn rescale_log<I: IntoIterator<Item: Number>>(
    from: RangeInclusive<f64>,
    to: RangeInclusive<f64>,
    items: I,
) -> RescaleLog<I::IntoIter> {
    let Some(line) = Line::new(&(from.start().log2()..=from.end().log2()), &to) else {
        panic!("`rescale_log` needs finite ranges, the first with different ends above 0, but got {from:?} and {to:?}");
    };
    RescaleLog { items: items.into_iter().fuse(), line }
}

#[derive(Clone, Copy)]
struct Line {
    from_start: f64,
    from_width: f64,
    to_start: f64,
    to_end: f64,
}

impl Line {
    fn new(from: &RangeInclusive<f64>, to: &RangeInclusive<f64>) -> Option<Self> {
        let from_width = from.end() - from.start();
        let is_valid = from_width.is_finite() && from_width != 0.0 && (to.end() - to.start()).is_finite();
        is_valid.then(|| Self { from_start: *from.start(), from_width, to_start: *to.start(), to_end: *to.end() })
    }

    #[inline]
    fn at(&self, number: impl Primitive) -> f64 {
        // The digits that a large integer loses as a float may be all that sets it apart from the start.
        let share = (number.rounded() - self.from_start + number.rounding_error()) / self.from_width;
        // Rounding could make the formula miss the end of the range.
        if share == 1.0 { self.to_end } else { self.to_start + share * (self.to_end - self.to_start) }
    }
}

adaptor! {
    /// The iterator that [`rescale`] returns.
    pub struct Rescale<I> { items: Fuse<I>, line: Line }
}

one_for_one! {
    impl<I> DoubleEndedIterator for Rescale<I> where [I: Iterator<Item: Number>] {
        fn step(number in I, line) -> f64 { line.at(number.to_bare()) }
    }
}

#[cfg(feature = "std")]
adaptor! {
    /// The iterator that [`rescale_log`] returns.
    pub struct RescaleLog<I> { items: Fuse<I>, line: Line }
}

#[cfg(feature = "std")]
one_for_one! {
    impl<I> DoubleEndedIterator for RescaleLog<I> where [I: Iterator<Item: Number>] {
        fn step(number in I, line) -> f64 { line.at(number.to_f64().log2()) }
    }
}
