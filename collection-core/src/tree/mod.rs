//! The `tree` family.
