//! Operations on numbers, and measures of variety.

mod average;
#[cfg(feature = "std")]
mod distribution;
mod rescaling;
mod spread;
mod totals;
#[cfg(feature = "std")]
mod typical;

pub use self::{average::*, rescaling::*, spread::*, totals::*};
#[cfg(feature = "std")]
pub use self::{distribution::*, typical::*};
pub use crate::support::numbers::{
    amount::Amount,
    number::Number,
    quantity::Quantity,
    totals::{Addable, Multipliable, Summable},
};
