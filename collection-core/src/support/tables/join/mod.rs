//! The hashed side of every join, sequential or parallel.
//!
//! `K`, the type of the items' key, decides how the others' key `L` is hashed, so every call on one table must name the
//! same. Only a search calls the key of the items, and only the building of the table that of the others.

mod adding;
mod filling;
pub(crate) mod hashing;
pub(crate) mod join_row;
pub(crate) mod key;
pub(crate) mod keys;
mod missing;
pub(crate) mod probing;
mod ranked;
mod ranks;
pub(crate) mod records;
mod repeats;
pub(crate) mod rows;
#[cfg(feature = "rayon")]
pub(crate) mod shards;
