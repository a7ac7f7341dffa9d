//! Hides code from the borrow checker, but not from the type checker.
//!
//! ```text
//! match () { () => !way.moving.gate }; …
//! ```
//!
//! A *gate* is a statement that does nothing if it is [`Open`]. If it is [`Shut`] it has a type without values, and the
//! compiler drops the rest of the block before the borrow checker sees it. A plain call would do that too, but the lint
//! `unreachable_code` reports what follows one, and an expansion cannot allow what its user forbids.

use core::convert::Infallible;
use core::ops::Not;

/// Its `!` is built in, and so costs no call.
pub type Open = bool;

pub const OPEN: Open = true;

#[derive(Clone, Copy)]
pub struct Shut;

impl Not for Shut {
    type Output = Infallible;

    fn not(self) -> Infallible {
        never_runs!()
    }
}
