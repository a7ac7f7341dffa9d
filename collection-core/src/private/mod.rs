//! What the macros expand to. Nothing here is public API: it changes together with the macro crate, whose
//! version is pinned.
//!
//! A macro sees tokens and no types, so every decision that needs a type is handed to the type checker, in one of
//! two ways:
//!
//! - **An inferred marker.** A trait has one impl per case, each with its own marker type, and the compiler
//!   infers the marker from the one impl that holds. See [`feed`].
//! - **A ladder.** Where cases overlap and one must win, each is a method on its own type, and each type
//!   dereferences to the next. Method resolution takes the first whose bounds hold. See [`fit`] and [`route`].
//!
//! Functions that run once per item are `#[inline(always)]`, which holds in debug builds too.

#[macro_use]
mod ladder;

pub mod call;
pub mod capture;
pub mod direct;
pub mod expect;
pub mod feed;
pub mod fit;
pub mod operand;
pub mod partial;
pub mod resume;
pub mod route;
pub mod signature;
pub mod unary;

pub use collection_core_macros::{compose, curry_call, curry_right, pipe, uncurry};
pub use core::clone::Clone;
pub use core::future::Future;
pub use core::marker::Copy;
pub use core::ops::{Fn, FnOnce};
pub use core::option::Option::{None, Some};

pub use crate::functions::partial::{Reusable, Step, StepOnce};

/// Mentions a type without holding one, and whatever its auto traits.
pub type Marker<T> = core::marker::PhantomData<fn(T) -> T>;

/// `!`, which stable Rust lets only a function's own signature name.
pub type Never = <fn() -> ! as Returns>::Output;

pub trait Returns {
    type Output;
}

impl<R> Returns for fn() -> R {
    type Output = R;
}

/// Clones a value that a partial holds. The bound words the error for one that is not `Clone`.
#[inline(always)]
pub fn reuse<T: Reusable>(held: &T) -> T {
    held.clone()
}

/// Captures the whole of `held` in the enclosing closure, so that no part of it is dropped early.
#[inline(always)]
pub fn keep<T>(_held: &T) {}

/// Raises the error of [`reuse`] for a held value that is only ever cloned together with its partial.
#[inline(always)]
pub fn require_reusable<T: Reusable>(_held: &T) {}

/// Calls a closure stage. The value comes first so that the closure's parameter needs no type.
#[inline(always)]
pub fn pass<V, R>(value: V, stage: impl FnOnce(V) -> R) -> R {
    stage(value)
}
