//! The macros and the combinators, as a user meets them. A warning from an expansion fails the build.
#![deny(warnings)]

// Before Rust 1.94, importing the macro `curry!` hides the prelude's attribute of that name.
#[rustversion::before(1.94)]
#[macro_use(curry)]
extern crate collection_core;

mod attribute;
mod attribute_clones;
mod attribute_signatures;
mod combinators;
mod curry_macro;
mod fields;
mod first_release;
mod fitting;
mod grammar;
mod laws;
mod lifespans;
mod manners;
mod meaning;
mod nesting;
mod panics;
mod passing;
mod pipe;
mod placeholders;
mod records;
mod stages;
