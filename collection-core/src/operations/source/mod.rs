//! Operations that start a pipeline.

#[cfg(feature = "std")]
mod cached;
mod repeating;
mod stepping;

#[cfg(feature = "std")]
pub use self::cached::*;
pub use self::{repeating::*, stepping::*};
