//! Operations that keep one stretch of the input.

#[cfg(feature = "std")]
mod affixes;
mod by_position;
mod by_test;
#[cfg(feature = "std")]
mod from_the_end;
mod while_some;

#[cfg(feature = "std")]
pub use self::{affixes::*, from_the_end::*};
pub use self::{by_position::*, by_test::*, while_some::*};
