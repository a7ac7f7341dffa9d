//! Operations on `(key, value)` items, and so on maps and references to maps. Keys may repeat.

mod filtering;
#[cfg(feature = "std")]
mod key_sets;
mod mapping;
#[cfg(feature = "std")]
mod maps;
mod pairing;

pub use self::{filtering::*, mapping::*, pairing::*};
#[cfg(feature = "std")]
pub use self::{key_sets::*, maps::*};
pub use crate::support::typing::pair::Pair;
