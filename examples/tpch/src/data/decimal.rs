//! Exact amounts. A sum of six million floats would be off in the cents, and would depend on the order of its terms.

use std::fmt::{self, Display, Formatter};
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

/// A whole number of units, of which `10^PLACES` make one. It prints rounded to two places.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Decimal<const PLACES: u32>(pub i64);

pub type Money = Decimal<2>;
/// Money times a percentage.
pub type Revenue = Decimal<4>;

impl<const PLACES: u32> Decimal<PLACES> {
    pub fn to_f64(self) -> f64 {
        self.0 as f64 / 10_i64.pow(PLACES) as f64
    }
}

impl Money {
    pub fn percent(self, percent: u8) -> Revenue {
        Decimal(self.0 * i64::from(percent))
    }
}

impl Revenue {
    pub fn percent(self, percent: u8) -> Decimal<6> {
        Decimal(self.0 * i64::from(percent))
    }
}

impl From<Money> for Revenue {
    fn from(money: Money) -> Self {
        money.percent(100)
    }
}

impl<const PLACES: u32> Add for Decimal<PLACES> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl<const PLACES: u32> Sub for Decimal<PLACES> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl<const PLACES: u32> Mul<u32> for Decimal<PLACES> {
    type Output = Self;

    fn mul(self, times: u32) -> Self {
        Self(self.0 * i64::from(times))
    }
}

impl<const PLACES: u32> Sum for Decimal<PLACES> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self(0), Add::add)
    }
}

impl<const PLACES: u32> Display for Decimal<PLACES> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let cent = 10_u64.pow(PLACES - 2);
        let cents = (self.0.unsigned_abs() + cent / 2) / cent;
        let sign = if self.0 < 0 && cents > 0 { "-" } else { "" };
        write!(f, "{sign}{}.{:02}", cents / 100, cents % 100)
    }
}
