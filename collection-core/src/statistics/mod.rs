//! Operations on numbers, and measures of variety.

mod average;
#[cfg(feature = "std")]
mod distribution;
mod number;
mod rescaling;
mod totals;

#[cfg(feature = "std")]
pub use self::distribution::*;
pub use self::{average::*, number::*, rescaling::*, totals::*};
