//! Operations that gather items into groups.

#[cfg(feature = "std")]
mod by_key;
#[cfg(feature = "std")]
mod by_side;
#[cfg(feature = "std")]
mod chunks;
mod float_keys;
#[cfg(feature = "std")]
mod opening;
mod overlapping;
#[cfg(feature = "std")]
mod splits;
#[cfg(feature = "std")]
mod windows;

#[cfg(feature = "std")]
pub use self::{by_key::*, by_side::*, chunks::*, splits::*, windows::*};
pub use self::{float_keys::*, overlapping::*};
pub use crate::support::tables::hash_key::HashKey;
