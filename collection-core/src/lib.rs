//! Point-free Rust: pipelines, curried functions and lazy collection operations that run like the loop an expert
//! would write. Stable Rust 1.88 and later, with no `unsafe`, and no `Box` or `dyn` in what the macros write.
//!
//! ```
//! use collection_core::prelude::*;
//!
//! #[curry]
//! fn add(a: i32, b: i32) -> i32 { a + b }
//!
//! assert_eq!(add(1)(2), 3);
//! assert_eq!(pipe!(1..=10 |> filter(_ % 2 == 0) |> map(add(1)) |> sum), 35);
//! ```
//!
//! # Where to look
//!
//! | To | See |
//! | --- | --- |
//! | learn the library | the [tutorial](manual::tutorial), and the rest of the [`manual`] |
//! | send a value through stages | [`pipe!`] |
//! | curry a function of your own | [`#[curry]`](macro@curry) |
//! | curry any other, or call `f(a, b)` on a curried one | [`curry!`](macros::curry), which is imported from [`macros`] |
//! | build a function from functions | [`combinators`], [`predicate`], [`op`] |
//! | make items | [`source`], [`text`] |
//! | change, choose or cut them | [`transform`], [`select`], [`slice`](mod@slice), [`order`], `random` |
//! | bring them together | [`group`], [`combine`], `joins`, [`keyed`], `tree` |
//! | get an answer | [`reduce`], [`search`], [`statistics`] |
//! | total them in one pass, by key or by window | [`aggregation`], [`agg`] |
//! | compare an item with those around it, or match it by time | `series` |
//! | carry errors through | [`fallible`] |
//!
//! The [`prelude`] has the macros, the combinators and all of these operations. Each is a plain function that takes any
//! `IntoIterator` last, so a function of your own in that form is a stage too. The search box knows their names in
//! itertools, Kotlin and PHP's collection libraries.
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! | --- | --- | --- |
//! | `std` | yes | the operations that allocate, `Map`, `tree` and `series` |
//! | `rand` | yes | `random` and `generate` |
//! | `io` | yes | `io`: lines, characters and bytes from files as people save them |
//! | `serde` | | `Serialize` for maps and forests |
//! | `csv` | | in `io`: typed rows from CSV, rows to CSV, and `to_table` |
//! | `json` | | `json`: stages for rows of JSON; in `io`: typed rows from JSON Lines, and rows to them |
//! | `rayon` | | `par`: parallel forms of the operations |
//! | `timely` | | `dataflow`: pipelines, aggregates and an inner join across processes |
//! | `futures` | | `stream`: the common operations for async streams |
//! | `tokio` | | `stream::batch` |
//! | `fake` | | `generate::fake`: names, cities and the like |
//! | `chrono`, `jiff` | | `mean`, `median` and `quantile` of their durations |
//! | `rust_decimal` | | exact `mean`, `median` and `quantile` of its `Decimal` |
//!
//! With none, the crate is `no_std` and keeps the macros, the combinators and the operations that do not allocate.
#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

#[macro_use]
mod support;

pub mod agg;
mod functions;
pub mod macros;
// The pages' examples use crates that the library does not, so `docs/doctests.rs` runs them.
#[cfg(all(doc, not(doctest)))]
pub mod manual;
mod operations;
pub mod prelude;

#[cfg(feature = "timely")]
pub mod dataflow;
#[cfg(feature = "rand")]
pub mod generate;
#[cfg(feature = "io")]
pub mod io;
#[cfg(feature = "json")]
pub mod json;
#[cfg(feature = "rayon")]
pub mod par;
#[cfg(feature = "std")]
pub mod series;
#[cfg(feature = "futures")]
pub mod stream;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;

/// Makes `fn f(a, b, c)` a function that is called as `f(a)(b)(c)`.
///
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
pub use collection_core_macros::curry;

pub use self::functions::{combinators, op, partial, predicate};
#[cfg(feature = "std")]
pub use self::operations::tree::{Forest, Node};
pub use self::operations::*;
#[cfg(feature = "std")]
pub use self::support::tables::map::Map;
pub use ::either::Either;
#[cfg(feature = "std")]
pub use ::indexmap;
#[cfg(feature = "rand")]
pub use ::rand;
