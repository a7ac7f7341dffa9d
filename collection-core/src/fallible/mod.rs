//! The `fallible` family.
