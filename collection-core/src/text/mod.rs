//! The `text` family.
