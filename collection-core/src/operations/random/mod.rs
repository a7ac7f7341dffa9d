//! Operations that use chance.
//!
//! Each has a form that ends in `_using` and takes a generator of [`rand`]. The others seed a fast generator afresh,
//! which is not fit for secrets: pass `rand::rng()` to that form for those.

mod generators;
mod shuffling;
mod thinning;

pub use self::{generators::*, shuffling::*, thinning::*};
