//! Hides code from the borrow checker, but not from the type checker.
//!
//! ```text
//! match () { () => !way.enter() }; …
//! ```
//!
//! A *gate* is a statement that does nothing if it is [`Open`]. If it is [`Shut`] it has a type without values, and the
//! compiler drops the rest of the block before the borrow checker sees it. A plain call would do that too, but the lint
//! `unreachable_code` reports what follows one, and an expansion cannot allow what its user forbids.

use core::convert::Infallible;
use core::ops::Not;

pub struct Open;

pub struct Shut;

impl Not for Open {
    type Output = ();

    #[inline(always)]
    fn not(self) {}
}

impl Not for Shut {
    type Output = Infallible;

    fn not(self) -> Infallible {
        never_runs!()
    }
}
