//! The `generate` family.
