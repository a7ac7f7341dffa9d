//! The `json` family.
