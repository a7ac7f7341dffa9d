//! The `slice` family.
