//! Operations on numbers, and measures of variety.

mod average;
#[cfg(feature = "std")]
mod distribution;
mod rescaling;
mod totals;

#[cfg(feature = "std")]
pub use self::distribution::*;
pub use self::{average::*, rescaling::*, totals::*};
pub use crate::support::{
    number::Number,
    totals::{Multipliable, Summable},
};
