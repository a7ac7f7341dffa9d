//! Point-free Rust.
#![cfg_attr(not(feature = "std"), no_std)]

pub mod combinators;
pub mod macros;
pub mod op;
pub mod partial;
pub mod prelude;

pub mod combine;
pub mod fallible;
pub mod group;
pub mod keyed;
pub mod order;
#[cfg(feature = "rand")]
pub mod random;
pub mod reduce;
pub mod search;
pub mod select;
pub mod slice;
pub mod source;
pub mod statistics;
pub mod text;
pub mod transform;
#[cfg(feature = "std")]
pub mod tree;

#[cfg(feature = "rand")]
pub mod generate;
#[cfg(feature = "io")]
pub mod io;
#[cfg(feature = "json")]
pub mod json;
#[cfg(feature = "rayon")]
pub mod par;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;
mod support;

/// ```
/// # use collection_core::prelude::*;
/// #[curry]
/// fn volume(width: u32, height: u32, depth: u32) -> u32 {
///     width * height * depth
/// }
///
/// let slab = volume(2)(3);
/// assert_eq!([1, 10].map(slab), [6, 60]);
/// ```
///
/// It takes what `fn` takes, methods and `async` included. A partial is a closure that is `Fn + Clone`, and `Copy`
/// when what it holds is visibly `Copy`. A call clones a held value only if the body gives it away.
///
/// | Option | Effect |
/// | --- | --- |
/// | `once` | Moves everything, needs no `Clone`, and gives `FnOnce`. A held `&mut` implies it. |
/// | `right` | Takes the parameters from last to first. |
/// | `uncurried = name` | Also keeps the plain function, as `name`. |
/// | `crate = path` | Names this library, if it is renamed or re-exported. |
///
/// `f(a, b)` needs [`curry!`](macros::curry), [`pipe!`] or `uncurried`.
///
pub use collection_core_macros::curry;

pub use ::either::Either;
#[cfg(feature = "std")]
pub use ::indexmap;
#[cfg(feature = "rand")]
pub use ::rand;

/// The map that operations return. It keeps its keys in first-seen order.
#[cfg(feature = "std")]
pub type Map<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
