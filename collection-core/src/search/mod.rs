//! The `search` family.
