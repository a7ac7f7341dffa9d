//! How does a closure that the macro writes take the user's variables?

mod callee;
mod variable;

pub use self::callee::{Exclusive, Shared};
pub use self::variable::{pass, probe, type_of};
