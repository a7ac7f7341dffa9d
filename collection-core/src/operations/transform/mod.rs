//! Operations that change items or add to them.

mod filling;
mod mapping;
mod scans;
#[cfg(feature = "std")]
mod scans_from_right;

#[cfg(feature = "std")]
pub use self::scans_from_right::*;
pub use self::{filling::*, mapping::*, scans::*};
