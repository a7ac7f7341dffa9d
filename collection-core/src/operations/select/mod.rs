//! Operations that keep some items and drop others, wherever they stand.

mod filtering;
#[cfg(feature = "std")]
mod membership;
#[cfg(feature = "std")]
mod uniqueness;

pub use self::filtering::*;
#[cfg(feature = "std")]
pub use self::{membership::*, uniqueness::*};
