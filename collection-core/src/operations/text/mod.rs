//! Operations that split text into items and join items into text.

#[cfg(feature = "std")]
mod joining;
mod splitting;

#[cfg(feature = "std")]
pub use self::joining::*;
pub use self::splitting::*;
