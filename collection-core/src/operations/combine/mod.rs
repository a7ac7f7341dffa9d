//! Operations that bring several inputs, or several items, together.

mod chaining;
#[cfg(feature = "std")]
mod combinatorics;
mod interleaving;
mod merging;
#[cfg(feature = "std")]
mod merging_many;
#[cfg(feature = "std")]
mod multisets;
#[cfg(feature = "std")]
mod tables;
mod zipping;

pub use self::{chaining::*, interleaving::*, merging::*, zipping::*};
#[cfg(feature = "std")]
pub use self::{combinatorics::*, merging_many::*, multisets::*, tables::*};
