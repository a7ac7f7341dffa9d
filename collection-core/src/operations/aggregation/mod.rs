//! Operations that run an aggregate from [`agg`](crate::agg): over all the items, for each key, or for each window.

#[cfg(feature = "std")]
mod moving;
mod one_pass;

#[cfg(feature = "std")]
pub use self::moving::*;
pub use self::one_pass::*;
