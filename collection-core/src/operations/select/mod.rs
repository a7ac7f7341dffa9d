//! Operations that keep some items and drop others, wherever they stand.

mod adjacent;
mod filtering;
#[cfg(feature = "std")]
mod membership;
#[cfg(feature = "std")]
mod repeated_keys;
#[cfg(feature = "std")]
mod uniqueness;

pub use self::{adjacent::*, filtering::*};
#[cfg(feature = "std")]
pub use self::{membership::*, repeated_keys::*, uniqueness::*};
