//! Window functions and as-of joins.

mod definitions;
mod limits;
mod pivots;
mod times;
