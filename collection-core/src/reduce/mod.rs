//! The `reduce` family.
