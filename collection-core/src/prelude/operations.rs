//! The operations of the prelude, by family.
