//! The macro's own table of operations, which a crate of macros cannot export.
#![allow(dead_code, reason = "most of its facts are for the macro")]

#[path = "../../../../../collection-macros/src/pipe/table/entry.rs"]
mod entry;
#[path = "../../../../../collection-macros/src/pipe/table/name_filter.rs"]
mod name_filter;
#[path = "../../../../../collection-macros/src/pipe/table/rows.rs"]
mod rows;

pub use self::entry::{Entry, Key, Kind, Note, Reads, Role};
pub use self::rows::TABLE;
