//! Operations that bring several inputs, or several items, together.

mod chaining;
#[cfg(feature = "std")]
mod combinatorics;
#[cfg(feature = "std")]
mod tables;
mod zipping;

pub use self::{chaining::*, zipping::*};
#[cfg(feature = "std")]
pub use self::{combinatorics::*, tables::*};
