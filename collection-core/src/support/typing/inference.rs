//! Markers that let one trait cover owned and borrowed items.
//!
//! `impl<T: Sum> Trait for T` and `impl<T> Trait for &T` overlap. With a marker as a parameter, `Trait<Owned>` and
//! `Trait<Borrowed>` are different traits, and the compiler infers the marker because only one of them holds.

use core::marker::PhantomData;

/// The value is used as it is.
#[derive(Clone, Copy, Debug)]
pub enum Owned {}

/// The value is behind a shared reference.
#[derive(Clone, Copy, Debug)]
pub struct Borrowed<Inner = Owned>(PhantomData<Inner>);

/// The value is behind a mutable reference.
#[derive(Clone, Copy, Debug)]
pub enum BorrowedMut {}

/// The value is the contents of a `String`, a `Vec` or the like.
#[cfg(feature = "std")]
#[derive(Clone, Copy, Debug)]
pub enum Contained {}

/// Mentions a type without holding one, and whatever its auto traits.
pub(crate) type Marker<T> = core::marker::PhantomData<fn(T) -> T>;
