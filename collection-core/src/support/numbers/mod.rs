//! The arithmetic of totals and statistics.

pub(crate) mod mean;
pub(crate) mod moments;
pub(crate) mod number;
pub(crate) mod primitive;
#[cfg(feature = "std")]
pub(crate) mod quantiles;
pub(crate) mod totals;
