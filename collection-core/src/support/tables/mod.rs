//! Keyed tables, for grouping, counting, de-duplicating and joining.

pub(crate) mod hash_key;
#[cfg(feature = "std")]
pub(crate) mod join_key;
#[cfg(feature = "std")]
pub(crate) mod join_table;
#[cfg(feature = "std")]
pub(crate) mod keyed_table;
#[cfg(feature = "std")]
pub(crate) mod map;
#[cfg(feature = "std")]
pub(crate) mod members;
#[cfg(feature = "std")]
pub(crate) mod scatter;
#[cfg(feature = "std")]
pub(crate) mod states_by_key;
pub(crate) mod viewed_key;
