//! What the rest of the crate shares. The families re-export the few items here that users name.

#[macro_use]
mod repetition;

pub(crate) mod arguments;
pub(crate) mod comparing;
pub(crate) mod iteration;
pub(crate) mod numbers;
pub(crate) mod tables;
pub(crate) mod typing;
