//! What the families of operations share. Nothing here can be named from outside the crate.

pub(crate) mod adaptors;
pub(crate) mod arguments;
#[cfg(feature = "std")]
pub(crate) mod deferred;
#[cfg(feature = "std")]
pub(crate) mod gathering;
pub(crate) mod inference;
#[cfg(feature = "std")]
pub(crate) mod keyed_table;
#[cfg(feature = "std")]
pub(crate) mod members;
pub(crate) mod neighbours;
pub(crate) mod ranking;
pub(crate) mod sealing;
pub(crate) mod size_hint;
