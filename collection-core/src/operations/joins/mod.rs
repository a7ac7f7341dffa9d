//! Operations that match the items with a second input by key.
//!
//! Each hashes `others` when its first result is asked for, and then streams the items. So pipe the larger side, which
//! may be endless. Results come in the items' order, and an item's matches in the order of `others`.
//!
//! The two keys may be borrowed differently: see [`JoinKey`]. Where both are options, `None` matches `None`,
//! unlike SQL's null. Where only one is, `None` matches nothing.
//!
//! One of `others` is cloned for each result that has it, and an item for each match but its last. To copy only
//! references, join `&items` with `&others`.

mod hashed;
mod item_by_item;
mod matches;
mod outer;
mod pairs;

pub use self::{item_by_item::*, outer::*, pairs::*};
pub use crate::support::tables::join::{join_row::JoinRow, key::JoinKey};
