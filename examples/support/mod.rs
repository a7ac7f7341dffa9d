//! What the examples share: the command line, the input, the output, and rows of JSON.
#![allow(dead_code, unused_imports, reason = "each example uses only a part")]

mod arguments;
mod field;
mod input;
mod output;
mod rows;

pub use self::arguments::Arguments;
pub use self::field::Field;
pub use self::input::Input;
pub use self::output::{exit, print_lines};
pub use self::rows::rows;

/// A result, or the one line that the user is to read.
pub type Outcome<T> = Result<T, Box<dyn std::error::Error + Send + Sync>>;
