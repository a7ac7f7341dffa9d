//! As much of Rust's syntax as it takes to find the parts of a pipeline, with their places in the text.

pub mod grammar;
pub mod invocations;
pub mod leaves;
pub mod lists;
pub mod tokens;
