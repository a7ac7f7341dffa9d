//! Operations that run an aggregate from [`agg`](crate::agg): over all the items, those so far, each key or each window.

mod cumulative;
#[cfg(feature = "std")]
mod moving;
mod one_pass;

#[cfg(feature = "std")]
pub use self::moving::*;
pub use self::{cumulative::*, one_pass::*};
