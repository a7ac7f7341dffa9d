//! The `order` family.
