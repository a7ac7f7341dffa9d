//! Ranking and matching values.

pub(crate) mod alike;
pub(crate) mod compared_key;
#[cfg(feature = "std")]
pub(crate) mod leaders;
pub(crate) mod ranking;
