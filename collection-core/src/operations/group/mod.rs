//! Operations that gather items into groups.

#[cfg(feature = "std")]
mod by_key;
#[cfg(feature = "std")]
mod by_side;
#[cfg(feature = "std")]
mod chunks;
mod overlapping;
#[cfg(feature = "std")]
mod splits;
#[cfg(feature = "std")]
mod windows;

pub use self::overlapping::*;
#[cfg(feature = "std")]
pub use self::{by_key::*, by_side::*, chunks::*, splits::*, windows::*};
