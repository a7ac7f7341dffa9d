//! What the rest of the crate shares. The families re-export the few items here that users name.

#[macro_use]
mod repetition;

pub(crate) mod adaptors;
pub(crate) mod alike;
pub(crate) mod arguments;
#[cfg(feature = "std")]
pub(crate) mod deferred;
#[cfg(feature = "std")]
pub(crate) mod gathering;
pub(crate) mod inference;
#[cfg(feature = "std")]
pub(crate) mod keyed_table;
#[cfg(feature = "std")]
pub(crate) mod map;
#[cfg(feature = "std")]
pub(crate) mod members;
pub(crate) mod neighbours;
pub(crate) mod number;
pub(crate) mod pair;
pub(crate) mod ranking;
pub(crate) mod sealing;
pub(crate) mod size_hint;
pub(crate) mod totals;
