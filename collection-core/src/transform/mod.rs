//! The `transform` family.
