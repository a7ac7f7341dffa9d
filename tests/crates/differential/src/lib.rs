//! Checks that a pipeline means what its plain spelling means.
//!
//! Each seed gives a [`Program`] in two spellings: with `pipe!`, and as nested calls with closures. Both are compiled
//! and run, and whatever can be seen of them is compared. A [`Bench`] may also run the first after `pipefmt`, and both on released libraries.

mod compare;
mod compiler;
mod formatter;
mod generate;
mod search;

pub use self::compiler::{Compiler, Outcome};
pub use self::formatter::Formatter;
pub use self::generate::{Program, SUPPORT, Spellings};
pub use self::search::{Bench, Fault, Findings, search};
