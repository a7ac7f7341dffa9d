//! The `par` family.
