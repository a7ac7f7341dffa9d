//! The `io` family.
