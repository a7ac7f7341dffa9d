//! Instantiates a generic test again for each item, so that its type parameter can be a short borrow.
//!
//! ```text
//! reject(blank)
//!
//! if route.reinstantiates() { …!route.enter()…; route.pointer(probe.same_type(), |item| call_test(blank, item)) }
//! else { route.kept(kept) }
//! ```
//!
//! The closure captures nothing, and is passed as a function pointer. On the other routes the name may be a variable
//! that is gone by then, so a shut gate hides the closure from the borrow checker, as in `item::way`. There its parameter
//! is a [`SameType`], which gives the second mention of the name the type of the first.

use super::route::{Kept, Route, Routing, Written};
use crate::__private::item::{OPEN, Open, Shut};
use crate::support::typing::inference::Marker;

/// Passes the pointer.
pub struct Reinstantiated<P>(Marker<P>);

pub struct SameType<G>(pub(super) Marker<G>);

impl<P, W: FnOnce(()) -> R, R> Route<P, W, P> for Reinstantiated<P> {
    #[inline(always)]
    fn choose(pointer: P, _written: W) -> P {
        pointer
    }
}

impl<Call, Asks, P> Routing<Call, Asks, Reinstantiated<P>> {
    #[inline(always)]
    pub fn reinstantiates(&self) -> bool {
        true
    }

    #[inline(always)]
    pub fn enter(&self) -> Open {
        OPEN
    }

    #[inline(always)]
    pub fn pointer<G>(&self, _same: SameType<G>, pointer: P) -> P {
        pointer
    }

    pub fn kept(&self, (): ()) -> P {
        never_runs!()
    }
}

macro_rules! named_once {
    ($([$($generics:tt)*] $How:ty;)+) => {$(
        impl<Call, Asks, $($generics)*> Routing<Call, Asks, $How> {
            #[inline(always)]
            pub fn reinstantiates(&self) -> bool {
                false
            }

            pub fn enter(&self) -> Shut {
                Shut
            }

            pub fn pointer<K, G>(&self, _same: SameType<G>, _unused: impl FnOnce(SameType<G>)) -> K {
                never_runs!()
            }

            #[inline(always)]
            pub fn kept<K>(&self, kept: K) -> K {
                kept
            }
        }
    )+};
}

named_once! {
    [] Written;
    [Items] Kept<Items>;
}

#[inline(always)]
pub fn call_test<G, Item: Tested<G>>(test: G, item: Item) -> Item::Verdict {
    item.test(test)
}

pub trait Tested<G> {
    type Verdict;

    fn test(self, test: G) -> Self::Verdict;
}

impl<'a, T, G: FnOnce(&'a T) -> bool> Tested<G> for &'a T {
    type Verdict = bool;

    #[inline(always)]
    fn test(self, test: G) -> bool {
        test(self)
    }
}

impl<G> Tested<G> for SameType<G> {
    type Verdict = ();

    fn test(self, _test: G) {}
}
