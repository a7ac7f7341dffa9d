//! The macros and the combinators, as a user meets them. A warning from an expansion fails the build.
#![deny(warnings)]

mod attribute;
mod attribute_clones;
mod attribute_signatures;
mod combinators;
mod curry_macro;
mod fields;
mod fitting;
mod laws;
mod manners;
mod nesting;
mod panics;
mod pipe;
mod placeholders;
mod stages;
