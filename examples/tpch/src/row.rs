//! A row of a result, as text.

use crate::data::Decimal;

pub type Row = Vec<String>;

/// Makes a [`Row`] of values that can be displayed.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => { vec![$($cell.to_string()),+] };
}

pub(crate) use row;

/// A mean or a ratio to two places. One of no rows is SQL's null.
pub fn rounded(number: impl Into<Option<f64>>) -> String {
    number.into().filter(|number| number.is_finite()).map_or("NULL".into(), |number| format!("{number:.2}"))
}

/// The benchmark prints quantities as it does money.
pub fn quantity(units: u32) -> Decimal<2> {
    Decimal(100) * units
}
