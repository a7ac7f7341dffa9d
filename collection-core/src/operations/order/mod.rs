//! Operations that reorder the items.
//!
//! Every sort is stable and takes floats. NaN, and any key that holds one, comes last in both directions.

#[cfg(feature = "std")]
mod criteria;
#[cfg(feature = "std")]
mod integers;
#[cfg(feature = "std")]
mod keyed_sort;
#[cfg(feature = "std")]
mod lazy_sort;
#[cfg(feature = "std")]
mod leading;
#[cfg(feature = "std")]
mod natural_order;
#[cfg(feature = "std")]
mod ranks;
#[cfg(feature = "std")]
mod reversing;
#[cfg(feature = "std")]
mod selection;
#[cfg(feature = "std")]
mod sorts;
#[cfg(feature = "std")]
mod splitting;

#[cfg(feature = "std")]
pub(crate) use self::lazy_sort::Bounded;
#[cfg(feature = "std")]
pub use self::{natural_order::*, ranks::*, reversing::*, selection::*, sorts::*};
