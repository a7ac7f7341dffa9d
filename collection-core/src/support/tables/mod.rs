//! Keyed tables, for grouping, counting, de-duplicating and joining.
//!
//! A table reads a key once, through its `Hash`, into a [`digest`]. That says how the key is best found:
//!
//! | The key hashes as | It is found | And told from others by |
//! | --- | --- | --- |
//! | one integer, and the table's lie close together | by that integer, in an array | its `Eq` |
//! | short text, perhaps with integers, and its type is [`plain`] | by its hash | a [`packed`] copy |
//! | anything else | by its hash | its `Eq` |
//!
//! Those are the layouts of an [`index`], with which a [`numbering`] keeps keys in first-seen order. A [`flat`] table is
//! hashed, and has a state beside each key. [`groups`] start with [two of those](flat_groups), and may move to a
//! numbering. The table of a [`join`] needs no order, and has one bit for each of its keys if they are close integers.
//!
//! No table pulls an item early or puts off a call, since a user could see that. They overlap their cache misses by
//! keeping the path to a known key short and free of branches that depend on memory.

pub(crate) mod hash_key;
pub(crate) mod viewed_key;

#[cfg(feature = "std")]
mod dense;
#[cfg(feature = "std")]
pub(crate) mod digest;
#[cfg(feature = "std")]
mod flat;
#[cfg(feature = "std")]
mod flat_groups;
#[cfg(feature = "std")]
pub(crate) mod grouping;
#[cfg(feature = "std")]
pub(crate) mod groups;
#[cfg(feature = "std")]
mod hashed;
#[cfg(feature = "std")]
mod index;
#[cfg(feature = "std")]
pub(crate) mod join;
#[cfg(feature = "std")]
pub(crate) mod map;
#[cfg(feature = "std")]
pub(crate) mod members;
#[cfg(feature = "rayon")]
pub(crate) mod merging;
#[cfg(feature = "std")]
pub(crate) mod numbering;
#[cfg(feature = "std")]
mod packed;
#[cfg(feature = "rayon")]
mod partitions;
#[cfg(feature = "std")]
mod plain;
#[cfg(feature = "std")]
pub(crate) mod scatter;
