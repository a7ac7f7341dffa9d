//! The `random` family.
