//! The `source` family.
