//! The `select` family.
