//! Lends an owned `String` to a stage that takes `&str`, such as `words`.
//!
//! ```text
//! words(match (value, &mut None) {
//!     (value, slot) => { let probe = text(&value); if false { probe.expected() } else { probe.pass(value, slot) } }
//! })
//! ```
//!
//! The slot is a temporary, so the text lives to the end of the statement. A variable is borrowed where it is, by
//! a [way](super::way). Whatever is not lent is passed as it would be in a direct call.

use core::marker::PhantomData;

use super::fit::Reference;
use super::uses::Borrowing;
use super::way::{Chosen, Keeps, Moves};

ladder!(Same<X, P> => References => Owners => Others);

#[inline(always)]
pub fn text<X, P>(_value: &X) -> Same<X, P> {
    Same(PhantomData)
}

impl<X, P> Same<X, P> {
    pub fn expected(self) -> P {
        never_runs!()
    }
}

macro_rules! passed {
    ($(impl[$($generics:tt)+] $Rung:ty;)+) => {$(
        impl<$($generics)+> $Rung {
            #[inline(always)]
            pub fn way(&self) -> Moves<Borrowing, P> {
                Chosen::WAY
            }

            #[inline(always)]
            pub fn pass(&self, value: P, _slot: &mut Option<()>) -> P {
                value
            }
        }
    )+};
}

passed! {
    impl[P] Same<P, P>;
    impl[X: Reference, P] References<X, P>;
    impl[X, P] Others<X, P>;
}

impl<X, Target: ?Sized> Owners<X, &Target> {
    #[inline(always)]
    pub fn way(&self) -> Keeps<Borrowing, X> {
        Chosen::WAY
    }

    #[inline(always)]
    pub fn pass<'a>(&self, value: X, slot: &'a mut Option<X>) -> &'a X {
        slot.insert(value)
    }
}
