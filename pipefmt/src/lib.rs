//! The programs `pipefmt` and `cargo pipefmt`, which format Rust as rustfmt does, pipelines included.
//!
//! rustfmt does all the layout. Each `pipe!` is disguised as plain Rust, formatted, and restored.
//!
//! | Module | Does |
//! | --- | --- |
//! | `command` | reads the command line, finds the files, and writes or compares the results |
//! | `format` | takes a text through rustfmt until it is settled, and checks that nothing was damaged |
//! | `disguise` | turns pipelines into Rust, and back |
//! | `rustfmt` | runs the user's rustfmt |
//! | `syntax` | finds tokens, lists and calls of `pipe!` |
//!
//! The command line is the only interface: this library exists for the two programs to share.

mod command;
mod disguise;
mod format;
mod rustfmt;
mod syntax;

#[doc(hidden)]
pub use self::command::{cargo_pipefmt, pipefmt};
