//! The operations, in one folder for each family. A family takes what it shares with another from `support`.

pub mod aggregation;
pub mod combine;
pub mod fallible;
pub mod group;
#[cfg(feature = "std")]
pub mod joins;
pub mod keyed;
pub mod order;
#[cfg(feature = "rand")]
pub mod random;
pub mod reduce;
pub mod search;
pub mod select;
pub mod slice;
pub mod source;
pub mod statistics;
pub mod text;
pub mod transform;
#[cfg(feature = "std")]
pub mod tree;
