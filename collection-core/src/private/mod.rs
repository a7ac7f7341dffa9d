//! What the macros expand to. Nothing here is public API: it changes together with the macro crate, whose
//! version is pinned.
//!
//! A macro sees tokens and no types, so every decision that needs a type is handed to the type checker, in one of
//! two ways:
//!
//! - **An inferred marker.** A trait has one impl per case, each with its own marker type, and the compiler
//!   infers the marker from the one impl that holds. See [`partial::Feed`].
//! - **A ladder**, where cases overlap and one must win. See [`item::given`].
//!
//! The manual's page on the architecture defines that word, and the others that are used here.
//!
//! Functions that run once per item are `#[inline(always)]`, which holds in debug builds too.

#[macro_use]
mod ladder;

pub mod argument;
pub mod arity;
pub mod capture;
pub mod item;
pub mod partial;
pub mod record;
pub mod twin;

pub use collection_core_macros::{compose, curry_call, curry_right, pipe, uncurry};
pub use core::clone::Clone;
pub use core::future::Future;
pub use core::marker::Copy;
pub use core::ops::{Fn, FnOnce};
pub use core::option::Option::{None, Some};

pub use crate::functions::partial::{Reusable, Step, StepOnce};
pub use crate::{__record as record, __record_view as record_view};

/// Not the whole module, which `cargo-semver-checks` would then take for hidden.
pub mod agg {
    pub use crate::agg::map;
}

/// `!`, which stable Rust lets only a function's own signature name.
pub type Never = <fn() -> ! as Returns>::Output;

pub trait Returns {
    type Output;
}

impl<R> Returns for fn() -> R {
    type Output = R;
}
