//! What the rest of the crate shares. The families re-export the few items here that users name.

#[macro_use]
mod repetition;

pub(crate) mod adaptors;
pub(crate) mod alike;
pub(crate) mod arguments;
pub(crate) mod compared_key;
#[cfg(feature = "std")]
pub(crate) mod deferred;
#[cfg(feature = "std")]
pub(crate) mod gathering;
pub(crate) mod hash_key;
pub(crate) mod inference;
#[cfg(feature = "std")]
pub(crate) mod join_key;
#[cfg(feature = "std")]
pub(crate) mod join_table;
#[cfg(feature = "std")]
pub(crate) mod keyed_table;
#[cfg(feature = "std")]
pub(crate) mod map;
pub(crate) mod mean;
#[cfg(feature = "std")]
pub(crate) mod members;
pub(crate) mod moments;
pub(crate) mod neighbours;
pub(crate) mod number;
pub(crate) mod pair;
#[cfg(feature = "std")]
pub(crate) mod quantiles;
pub(crate) mod ranking;
#[cfg(feature = "std")]
pub(crate) mod scatter;
pub(crate) mod sealing;
#[cfg(feature = "std")]
pub(crate) mod searching;
pub(crate) mod size_hint;
pub(crate) mod state;
#[cfg(feature = "std")]
pub(crate) mod states_by_key;
pub(crate) mod totals;
pub(crate) mod viewed_key;
