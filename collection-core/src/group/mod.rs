//! The `group` family.
