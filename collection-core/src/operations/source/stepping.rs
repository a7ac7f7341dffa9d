//! Sources that count.

use crate::support::iteration::{adaptors::adaptor, size_hint::SizeHint};
use crate::support::typing::sealing::{self, Sealed};
use core::{fmt::Debug, iter::Map, ops};

/// Yields the numbers from `start` towards `end`, `step` apart. `end` is left out.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(range(3, 0, -1) |> to_vec), [3, 2, 1]);
/// assert_eq!(pipe!(range(0.0, 1.0, 0.1) |> count), 10);
/// ```
///
/// Item `i` is `start + i * step`, so floats do not drift. Integers stop before they would overflow.
///
/// # Panics
///
/// If `step` is zero, if `start` or `step` is infinite, or if any of the three is NaN.
#[track_caller]
pub fn range<T: Steppable>(start: T, end: T, step: T) -> Range<T> {
    let Some(indices) = T::indices(start, end, step) else {
        panic!(
            "`range` needs a finite start, an end that is a number, and a finite step other than 0, \
             but got start {start:?}, end {end:?} and step {step:?}"
        );
    };
    Range { start, step, indices }
}

/// Yields `f(1)` to `f(n)`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(3 |> times(_ * 10) |> to_vec), [10, 20, 30]);
/// ```
pub fn times<N, U, F>(f: F, n: N) -> Map<ops::RangeInclusive<N>, F>
where
    N: Steppable,
    ops::RangeInclusive<N>: Iterator<Item = N>,
    F: FnMut(N) -> U,
{
    (N::ONE..=n).map(f)
}

/// A number that [`range`] can count in: any primitive integer or float.
#[diagnostic::on_unimplemented(message = "cannot count in `{Self}`", label = "not a primitive integer or float")]
pub trait Steppable: Copy + Debug + Sealed<sealing::Steppable> {
    #[doc(hidden)]
    const ONE: Self;

    /// A range of an unsigned type that is wide enough to number every step.
    #[doc(hidden)]
    type Indices: DoubleEndedIterator + Clone;

    /// `None` if the arguments describe no range.
    #[doc(hidden)]
    fn indices(start: Self, end: Self, step: Self) -> Option<Self::Indices>;

    #[doc(hidden)]
    fn at(start: Self, step: Self, index: Index<Self>) -> Self;
}

type Index<T> = <<T as Steppable>::Indices as Iterator>::Item;

macro_rules! steppable_integers {
    ($($integer:ty: $unsigned:ty),*) => {$(
        impl Sealed<sealing::Steppable> for $integer {}

        impl Steppable for $integer {
            const ONE: Self = 1;
            type Indices = ops::Range<$unsigned>;

            #[inline]
            fn indices(start: Self, end: Self, step: Self) -> Option<Self::Indices> {
                let distance: $unsigned = if (start < end) == (step > 0) { start.abs_diff(end) } else { 0 };
                (step != 0).then(|| 0..distance.div_ceil(step.abs_diff(0)))
            }

            // The result lies between start and end, so any wrapping on the way cancels out.
            #[inline]
            fn at(start: Self, step: Self, index: $unsigned) -> Self {
                start.wrapping_add(step.wrapping_mul(index as Self))
            }
        }
    )*};
}

steppable_integers!(i8: u8, i16: u16, i32: u32, i64: u64, i128: u128, isize: usize);
steppable_integers!(u8: u8, u16: u16, u32: u32, u64: u64, u128: u128, usize: usize);

macro_rules! steppable_floats {
    ($($float:ty),*) => {$(
        impl Sealed<sealing::Steppable> for $float {}

        impl Steppable for $float {
            const ONE: Self = 1.0;
            type Indices = ops::Range<usize>;

            // Dividing the distance by the step could round to a count that includes `end` or stops short of it.
            fn indices(start: Self, end: Self, step: Self) -> Option<Self::Indices> {
                let is_before_end = |index: usize| {
                    let value = Self::at(start, step, index);
                    if step > 0.0 { value < end } else { value > end }
                };
                let is_valid = start.is_finite() && !end.is_nan() && step.is_finite() && step != 0.0;
                is_valid.then(|| 0..first_failing(is_before_end))
            }

            #[inline]
            fn at(start: Self, step: Self, index: usize) -> Self {
                start + index as Self * step
            }
        }
    )*};
}

steppable_floats!(f32, f64);

/// The first index that fails `test`, which passes up to some index and fails from there on.
fn first_failing(test: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, usize::MAX);
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if test(middle) { (middle + 1, high) } else { (low, middle) };
    }
    low
}

adaptor! {
    /// The iterator that [`range`] returns.
    pub struct Range<T> where [T: Steppable] { start: T, step: T, indices: T::Indices }
}

impl<T: Steppable> Range<T> {
    #[inline]
    fn value_at(&self) -> impl Fn(Index<T>) -> T + use<T> {
        let (start, step) = (self.start, self.step);
        move |index| T::at(start, step, index)
    }
}

impl<T: Steppable> Iterator for Range<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.indices.next().map(self.value_at())
    }

    fn size_hint(&self) -> SizeHint {
        self.indices.size_hint()
    }

    fn nth(&mut self, index: usize) -> Option<T> {
        self.indices.nth(index).map(self.value_at())
    }

    fn count(self) -> usize {
        self.indices.count()
    }

    fn last(mut self) -> Option<T> {
        self.next_back()
    }

    fn collect<C: FromIterator<T>>(self) -> C {
        self.indices.clone().map(self.value_at()).collect()
    }
}

impl<T: Steppable> DoubleEndedIterator for Range<T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        self.indices.next_back().map(self.value_at())
    }
}

impl<T: Steppable<Indices: ExactSizeIterator>> ExactSizeIterator for Range<T> {}
