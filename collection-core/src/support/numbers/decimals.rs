//! `Decimal` as an amount. Sums are kept in 256 bits, so only the result is ever rounded.

use super::{
    amount::{Amount, Merge, Sum},
    quantity::Quantity,
    share::Share,
};
use crate::support::typing::{
    sealing::{self, Sealed},
    state::state,
};
use ethnum::I256;
use rust_decimal::Decimal;

impl Quantity for Decimal {
    type Amount = Self;
    type Average = Self;

    #[inline]
    fn to_amount(&self) -> Self {
        *self
    }

    #[inline]
    fn from_amount(amount: Self) -> Self {
        amount
    }
}

impl Sealed<sealing::Amount> for Decimal {}

impl Amount for Decimal {
    type Average = Self;
    type Sum = DecimalSum;
    type LongSum = DecimalSum;
    type Rank = Ranked;

    #[inline]
    fn to_rank(self) -> Ranked {
        Ranked(self)
    }

    fn between(Ranked(low): Ranked, Ranked(high): Ranked, position: f64) -> Self {
        let Share { parts, whole } = Share::decimal(position);
        if parts == 0 {
            return low;
        }
        let mut sum = DecimalSum::of_copies(low, whole - parts);
        sum.merge(DecimalSum::of_copies(high, parts));
        sum.quotient()
    }
}

/// A `Decimal` that is serialised as its bytes, whichever of its own features for `serde` are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ranked(Decimal);

#[cfg(feature = "serde")]
impl serde::Serialize for Ranked {
    fn serialize<To: serde::Serializer>(&self, serializer: To) -> Result<To::Ok, To::Error> {
        serde::Serialize::serialize(&Decimal::serialize(&self.0), serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Ranked {
    fn deserialize<From: serde::Deserializer<'de>>(deserializer: From) -> Result<Self, From::Error> {
        serde::Deserialize::deserialize(deserializer).map(Decimal::deserialize).map(Self)
    }
}

state! {
    /// The sum is the `I256` of `words` over ten to the `scale`, which is the greatest among the items. An item takes
    /// 190 bits at most, so no count overflows it.
    #[derive(Copy)]
    pub struct DecimalSum { count: u64, words: [i128; 2], scale: u32 }
}

impl DecimalSum {
    #[inline]
    fn of_copies(amount: Decimal, count: u64) -> Self {
        Self { count, words: (I256::new(amount.mantissa()) * I256::from(count)).0, scale: amount.scale() }
    }

    #[inline]
    fn digits_at(&self, scale: u32) -> I256 {
        if scale == self.scale { I256(self.words) } else { I256(self.words) * 10i128.pow(scale - self.scale) }
    }

    /// The mean to as many places as fit, less any final zeros beyond the places of the items.
    fn quotient(&self) -> Decimal {
        let digits = self.digits_at(Decimal::MAX_SCALE);
        let to_places = |places| {
            let divisor = I256::from(self.count) * 10i128.pow(Decimal::MAX_SCALE - places);
            Decimal::try_from_i128_with_scale(divide_to_even(digits, divisor).try_into().ok()?, places).ok()
        };
        let mean = (0..=Decimal::MAX_SCALE).rev().find_map(to_places);
        let mut mean = mean.expect("a mean lies between two of the items").normalize();
        mean.rescale(mean.scale().max(self.scale));
        mean
    }
}

/// The nearest quotient, and the even one of two, as in `Decimal`'s own division.
fn divide_to_even(dividend: I256, divisor: I256) -> I256 {
    let (floor, rest) = dividend.div_rem_euclid(divisor);
    if 2 * rest + (floor & 1) > divisor { floor + 1 } else { floor }
}

impl Sum<Decimal> for DecimalSum {
    const EMPTY: Self = Self { count: 0, words: [0; 2], scale: 0 };

    #[inline]
    fn add(&mut self, amount: Decimal) {
        self.merge(Self::of_copies(amount, 1));
    }

    fn mean(self) -> Option<Decimal> {
        (self.count > 0).then(|| self.quotient())
    }
}

impl Merge for DecimalSum {
    #[inline]
    fn merge(&mut self, other: Self) {
        let scale = self.scale.max(other.scale);
        *self =
            Self { count: self.count + other.count, words: (self.digits_at(scale) + other.digits_at(scale)).0, scale };
    }
}
