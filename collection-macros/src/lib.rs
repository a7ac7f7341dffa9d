//! The procedural macros of `collection-core`.
