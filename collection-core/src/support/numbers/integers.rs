//! Integers as amounts, with results that are integers or floats.

use super::{
    amount::{Amount, Sum},
    floats,
    integer_sum::IntegerSum,
    mixed::Mixed,
    primitive::{EXACT_UP_TO, Integer},
    share::Share,
};
use crate::support::typing::sealing::{self, Sealed};

macro_rules! amounts {
    ($($integer:ty),*) => {$(
        impl Sealed<sealing::Amount> for $integer {}

        impl Amount for $integer {
            type Average = Self;
            type Sum = IntegerSum;
            type LongSum = IntegerSum;
            type Rank = Self;

            #[inline]
            fn to_rank(self) -> Self {
                self
            }

            #[inline]
            fn between(low: Self, high: Self, position: f64) -> Self {
                Mixed::between(low, high, Share::decimal(position)).nearest()
            }
        }
    )*};
}

amounts!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

impl<I: Integer + Amount<Average = I>> Sum<I> for IntegerSum {
    const EMPTY: Self = Self::ZERO;

    #[inline]
    fn add(&mut self, amount: I) {
        self.add_integer(amount);
    }

    fn mean(self) -> Option<I> {
        self.quotient().map(|mean| mean.towards_zero())
    }
}

/// An integer whose mean and quantiles are `f64`s. Only the result is rounded.
#[derive(Clone, Copy)]
pub struct AsFloat<I>(pub(super) I);

impl<I> Sealed<sealing::Amount> for AsFloat<I> {}

impl<I: Integer> Amount for AsFloat<I> {
    type Average = f64;
    type Sum = IntegerSum;
    type LongSum = IntegerSum;
    type Rank = I;

    #[inline]
    fn to_rank(self) -> I {
        self.0
    }

    fn between(low: I, high: I, position: f64) -> f64 {
        if low.rounded().abs().max(high.rounded().abs()) < EXACT_UP_TO {
            floats::between(low.rounded(), high.rounded(), position)
        } else {
            Mixed::between(low, high, Share::binary(position)).to_f64()
        }
    }
}

impl<I: Integer> Sum<AsFloat<I>> for IntegerSum {
    const EMPTY: Self = Self::ZERO;

    #[inline]
    fn add(&mut self, amount: AsFloat<I>) {
        self.add_integer(amount.0);
    }

    #[inline]
    fn mean(self) -> Option<f64> {
        self.real_quotient::<I>()
    }
}
