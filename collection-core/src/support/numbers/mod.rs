//! The arithmetic of totals and statistics.
//!
//! `mean`, `median` and `quantile` take a *quantity*, such as a `Duration` or a `&u8`. They turn it into an *amount*,
//! one of the few types whose arithmetic is written here, and turn the result back.

pub(crate) mod amount;
#[cfg(feature = "rust_decimal")]
mod decimals;
mod durations;
mod float_sum;
mod floats;
mod integer_sum;
mod integers;
mod mixed;
pub(crate) mod moments;
pub(crate) mod number;
pub(crate) mod primitive;
#[cfg(feature = "std")]
pub(crate) mod quantiles;
pub(crate) mod quantity;
mod share;
pub(crate) mod totals;
