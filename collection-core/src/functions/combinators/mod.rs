//! Functions that make functions out of functions.
//!
//! Those that build one are curried, so plain Rust calls them one argument at a time: `both(small)(even)`. In a
//! pipeline any grouping works, and their functions are fitted to the items as an operation's are.
//!
//! ```
//! # use collection_core::prelude::*;
//! let lines = ["// note", "", "code"].map(String::from);
//! assert_eq!(pipe!(lines |> filter(not(either(str::is_empty, _.starts_with("//")))) |> to_vec), ["code"]);
//! ```

mod arguments;
mod callable;
mod logic;
mod values;

pub use self::arguments::{compose, converge, flip, on, spread};
pub use self::callable::Callable;
pub use self::logic::{both, either, if_else, not};
pub use self::values::{constant, id, tap, thunk, when};
