//! Ranking and matching values.

pub(crate) mod alike;
pub(crate) mod compared_key;
pub(crate) mod ranking;
