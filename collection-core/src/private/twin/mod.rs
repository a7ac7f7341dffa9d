//! Is this name ours, and what runs in its place if it is?
//!
//! A twin takes a key that borrows from a lent item (`keys`), or skips
//! work that the stages around it make needless (`rewrites`). A user's own function of that name is left alone.
#![cfg_attr(
    not(feature = "std"),
    allow(dead_code, reason = "most twins need `std`, and every build has what they share")
)]

#[macro_use]
mod calls;

mod keys;
mod names;
mod ours;
mod rewrites;

pub use self::calls::{Asked, Plain};
pub use self::keys::{asker, compared, lending, ordinary};
pub use self::names::{parallel, sequential, splitting};
pub use self::ours::{Both, Declined, Different, anyones};
pub use self::rewrites::{Lost, adjacent, keyed, lost_error, reversed, sorted, unsplit};
