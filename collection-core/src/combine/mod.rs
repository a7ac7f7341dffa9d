//! The `combine` family.
