//! Point-free Rust.
#![cfg_attr(not(feature = "std"), no_std)]

pub mod prelude;

pub mod combine;
pub mod fallible;
pub mod group;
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

#[cfg(feature = "rand")]
pub mod generate;
#[cfg(feature = "io")]
pub mod io;
#[cfg(feature = "json")]
pub mod json;
#[cfg(feature = "rayon")]
pub mod par;

mod support;

pub use ::either::Either;
#[cfg(feature = "std")]
pub use ::indexmap;
#[cfg(feature = "rand")]
pub use ::rand;

/// The map that operations return. It keeps its keys in first-seen order.
#[cfg(feature = "std")]
pub type Map<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
