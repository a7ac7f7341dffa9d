//! Stages for rows of JSON, which are [`Value`]s or references to them.
//!
//! ```
//! # use collection_core::{json::{self, json}, prelude::*};
//! let orders = [
//!     json!({"buyer": {"city": "Oslo"}, "total": 30}),
//!     json!({"buyer": {"city": "Lima"}, "total": 12}),
//!     json!({"buyer": {"city": "Oslo"}, "total": 10}),
//! ];
//! let in_oslo = json!({"buyer.city": "Oslo"});
//! assert_eq!(pipe!(&orders |> json::matching(in_oslo) |> filter_map(json::number("total")) |> mean), Some(20.0));
//! ```
//!
//! A stage parses its [`Path`] once and panics if it is malformed. To check a path that comes from outside the program,
//! parse it first. Reading a field never copies the row.

mod columns;
mod insert;
mod matching;
mod path;
mod row;
mod scalar;
mod spread;

pub use serde_json::{self, Value, json};

pub use self::columns::columns;
pub use self::insert::{Insert, InsertError, TryInsert, insert, try_insert};
pub use self::matching::matching;
pub use self::path::{Path, PathError};
pub use self::row::Row;
pub use self::scalar::{number, text, truthy};
pub use self::spread::{FlattenDepth, Pluck, flatten_depth, pluck};
