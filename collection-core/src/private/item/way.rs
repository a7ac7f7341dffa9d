//! Moves a place or borrows it, as a type says.
//!
//! ```text
//! if way.moves() { way.enter(); way.moved(item.name) } else { way.kept(&item.name) }
//! ```
//!
//! Both branches pass the type checker. Where the place must not be moved, `enter` returns a type without values. The
//! compiler then drops the rest of that branch before the borrow checker sees it.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::uses::{Use, UseInPlace};
use crate::support::typing::inference::Marker;

/// Hides what follows it from the borrow checker, but not from the type checker.
pub fn never() -> Infallible {
    never_runs!()
}

/// Gives a copy of a place that is `Copy`, and otherwise a reference to it, which the method call takes by itself. A
/// written `&` is an error for the field of a packed struct, even in a branch that never runs.
pub trait Read: Copy {
    #[inline(always)]
    fn __read(self) -> Self {
        self
    }
}

impl<T: Copy> Read for T {}

pub struct Way<How, U, F: ?Sized>(Marker<(How, U)>, Marker<F>);

/// The way that a probe has named.
#[inline(always)]
pub fn way<How, U, F: ?Sized>() -> Way<How, U, F> {
    Way(PhantomData, PhantomData)
}

pub enum Moved {}
pub enum Copied {}
pub enum Borrowed {}
/// The field is an `Option`, and what it holds is borrowed.
pub enum BorrowedInside {}
pub enum InPlace {}

impl<U: Use, F> Way<Moved, U, F> {
    #[inline(always)]
    pub fn moves(&self) -> bool {
        true
    }

    #[inline(always)]
    pub fn enter(&self) {}

    #[inline(always)]
    pub fn moved(self, place: F) -> U::Whole<F> {
        U::whole(place)
    }

    pub fn kept<Place: ?Sized>(self, _place: &Place) -> U::Whole<F> {
        never_runs!()
    }
}

macro_rules! keeping {
    ($($How:ty, [$($bounds:tt)+]: $Kept:ty = |$place:ident| $kept:expr;)+) => {$(
        impl<U, F: ?Sized> Way<$How, U, F> {
            #[inline(always)]
            pub fn moves(&self) -> bool {
                false
            }

            pub fn enter(&self) -> Infallible {
                never_runs!()
            }

            pub fn moved<Place, Kept>(self, _place: Place) -> Kept {
                never_runs!()
            }

            #[inline(always)]
            #[allow(clippy::needless_lifetimes, reason = "some of the ways name it")]
            pub fn kept<'a>(self, $place: &'a F) -> $Kept where $($bounds)+ {
                $kept
            }
        }
    )+};
}

keeping! {
    Copied, [U: Use, F: Copy]: U::Whole<F> = |place| U::whole(*place);
    Borrowed, [U: Use]: U::Whole<&'a F> = |place| U::whole(place);
    BorrowedInside, [&'a F: IntoIterator]: Option<<&'a F as IntoIterator>::Item> = |place| place.into_iter().next();
    InPlace, [U: UseInPlace<'a, F>]: U::Part = |place| U::part(place);
}
