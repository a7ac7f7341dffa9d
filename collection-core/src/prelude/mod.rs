//! The macros, the combinators and the operations, for one glob import.
//!
//! A name of your own wins over one from here. [`curry!`](crate::macros::curry), [`op`](crate::op) and the modules
//! behind features are imported by name.

#[rustfmt::skip]
mod operations;

pub use self::operations::*;
#[doc(no_inline)]
pub use crate::combinators::{
    both, compose, constant, converge, either, flip, id, if_else, not, on, spread, tap, thunk, when,
};
#[doc(no_inline)]
pub use crate::{compose, curry, curry_right, pipe, uncurry};
// Unnamed, so that generators have `.map` without a second import.
#[cfg(feature = "rand")]
#[doc(no_inline)]
pub use rand::distr::Distribution as _;
