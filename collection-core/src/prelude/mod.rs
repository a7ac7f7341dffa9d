//! The macros, the combinators and the operations, for one glob import.

mod operations;

pub use self::operations::*;
