//! Turns pipelines into Rust that rustfmt can format, and back.
//!
//! A *stand-in* is Rust that takes the place of something that is not, and has about its width. A *swap* puts one in,
//! and knows what to put back. A *disguise* is all the swaps of one call of `pipe!`.
//!
//! ```text
//! pipe!(rows |> map({ _.a.b, n: 1 }) |> .len())    ! !!(z || map(R { zzzzz, n: 1 }) || _.len())
//! ```
//!
//! `outer` disguises the macro's own head and stages, `inner` what is inside them, and `text` applies and undoes swaps.

mod inner;
mod outer;
mod swap;
mod text;

pub use self::outer::{Disguise, disguises};
pub use self::text::{Disguised, Outcome};
