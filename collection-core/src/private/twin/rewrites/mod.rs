//! The rules that skip work. Each says whether it takes a value, and has twins for the stages of its run.
//!
//! ```text
//! sort |> take(3)
//!
//! match (sort(items), (both(&take, ours), ())) {
//!     (value, names) => match sorted(&value, &names).pick(value, names) {
//!         (value, (verdict, ())) => Of2::at1(verdict.swap::<Name, Plain, _>(take), value, 3)
//!     }
//! }
//! ```
//!
//! Without `std` the stages that the rules look for are not ours, so those rules decline.

#[macro_use]
mod rule;

#[cfg(feature = "std")]
mod adjacent;
#[cfg(feature = "std")]
mod ends;
#[cfg(feature = "std")]
mod keyed;
mod lost_error;
#[cfg(feature = "std")]
mod reducing;
#[cfg(feature = "std")]
mod replaying;
#[cfg(feature = "std")]
mod reversed;
#[cfg(feature = "std")]
mod sorted;
#[cfg(feature = "std")]
mod totals;
#[cfg(feature = "rayon")]
mod unsplit;

pub use self::lost_error::Lost;
pub use self::rule::{adjacent, keyed, lost_error, reversed, sorted, unsplit};
