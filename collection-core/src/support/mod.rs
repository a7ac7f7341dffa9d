//! The `support` family.
