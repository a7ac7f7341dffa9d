//! Building forests from flat rows, and walking them. Nothing here overflows the stack on a deep tree.

mod forest;
mod nesting;
mod outlining;
#[cfg(feature = "serde")]
mod serializing;
mod walks;

pub use self::{forest::*, nesting::*, outlining::*, walks::*};
