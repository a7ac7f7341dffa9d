//! The routine parts of adaptors.

pub(crate) mod adaptors;
#[cfg(feature = "std")]
pub(crate) mod deferred;
#[cfg(feature = "std")]
pub(crate) mod fused;
#[cfg(feature = "std")]
pub(crate) mod gathering;
#[cfg(feature = "std")]
pub(crate) mod indirect;
pub(crate) mod neighbours;
#[cfg(feature = "std")]
pub(crate) mod odometer;
#[cfg(feature = "std")]
pub(crate) mod searching;
#[cfg(feature = "std")]
pub(crate) mod sifting;
pub(crate) mod size_hint;
