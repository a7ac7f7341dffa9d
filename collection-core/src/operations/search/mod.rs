//! Operations that answer a question about the items, reading no further than the answer.

mod comparing;
mod finding;
mod locating;
mod regularity;
#[cfg(feature = "std")]
mod unordered;

#[cfg(feature = "std")]
pub use self::unordered::*;
pub use self::{comparing::*, finding::*, locating::*, regularity::*};
pub use crate::support::comparing::alike::Alike;
