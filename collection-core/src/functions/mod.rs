//! Functions as values: calling them in any grouping, and making one out of others.

pub(crate) mod apply;
pub mod combinators;
pub mod op;
pub mod partial;
pub mod predicate;
