//! Moves a place or borrows it, as a type says.
//!
//! ```text
//! if way.moves() { …!way.enter()…; way.moved(item.name) }
//! else { struct Mock { name: () } …!way.leave()…; way.kept(&way.base::<Mock, _>(item).name) }
//! ```
//!
//! Both branches pass the type checker. The one that is not taken starts with a shut [gate](super::gate).
//!
//! The compiler still refuses to borrow the field of a packed struct there. So where the place is not borrowed, `base` swaps what
//! it is part of for a mock with the same steps.

use core::marker::PhantomData;

use super::fit::CopyOut;
use super::gate::{Open, Shut};
use super::uses::{Use, UseInPlace};
use crate::support::typing::inference::Marker;

pub struct Way<How, U, F: ?Sized>(Marker<(How, U)>, Marker<F>);

/// The way that a probe has named.
#[inline(always)]
pub fn way<How, U, F: ?Sized>() -> Way<How, U, F> {
    Way(PhantomData, PhantomData)
}

pub enum Moved {}
pub enum Copied {}
/// The field is a reference, and a `P` is copied from behind it.
pub struct CopiedOut<P, Depth>(Marker<(P, Depth)>);
/// The field is moved to a temporary, and borrowed from there.
pub enum Slotted {}
pub enum Borrowed {}
/// The field is an `Option`, and what it holds is borrowed.
pub enum BorrowedInside {}
pub enum InPlace {}
/// The field is borrowed mutably, in a branch of its own.
pub enum Changed {}

/// The methods of the branch that moves, for a way that does not take it.
macro_rules! never_moves {
    () => {
        #[inline(always)]
        pub fn moves(&self) -> bool {
            false
        }

        pub fn enter(&self) -> Shut {
            Shut
        }

        pub fn moved<Place, Kept>(&self, _place: Place) -> Kept {
            never_runs!()
        }
    };
}

/// The same for the branch that borrows.
macro_rules! never_keeps {
    ($Passed:ty $(, $Any:ident)?) => {
        pub fn leave(&self) -> Shut {
            Shut
        }

        pub fn base<Mock, Base>(&self, _base: Base) -> Mock {
            never_runs!()
        }

        pub fn kept<Place: ?Sized $(, $Any)?>(&self, _place: &Place) -> $Passed {
            never_runs!()
        }
    };
}

/// The methods of a way that takes its place by value.
macro_rules! moving {
    ($Passed:ty) => {
        #[inline(always)]
        pub fn moves(&self) -> bool {
            true
        }

        #[inline(always)]
        pub fn enter(&self) -> Open {
            Open
        }

        never_keeps!($Passed);
    };
}

/// The same for a way that borrows it.
macro_rules! keeping {
    ($($How:ty, [$($bounds:tt)+]: $Kept:ty = |$place:ident| $kept:expr;)+) => {$(
        impl<U, F: ?Sized> Way<$How, U, F> {
            never_moves!();

            #[inline(always)]
            pub fn leave(&self) -> Open {
                Open
            }

            #[inline(always)]
            #[allow(clippy::extra_unused_type_parameters, reason = "it is called as the other `base` is")]
            pub fn base<Mock, Base>(&self, base: Base) -> Base {
                base
            }

            #[inline(always)]
            #[allow(clippy::needless_lifetimes, reason = "some of the ways name it")]
            pub fn kept<'a>(&self, $place: &'a F) -> $Kept where $($bounds)+ {
                $kept
            }

            #[inline(always)]
            #[allow(clippy::needless_lifetimes, reason = "some of the ways name it")]
            pub fn read<'a>(&self, place: &'a F) -> $Kept where $($bounds)+ {
                self.kept(place)
            }
        }
    )+};
}

keeping! {
    Borrowed, [U: Use]: U::Whole<&'a F> = |place| U::whole(place);
    BorrowedInside, [&'a F: IntoIterator]: Option<<&'a F as IntoIterator>::Item> = |place| place.into_iter().next();
    InPlace, [U: UseInPlace<'a, F>]: U::Part = |place| U::part(place);
}

impl<U: Use, F> Way<Moved, U, F> {
    moving!(U::Whole<F>);

    #[inline(always)]
    pub fn moved(&self, place: F) -> U::Whole<F> {
        U::whole(place)
    }
}

impl<U: Use, F> Way<Copied, U, F> {
    moving!(U::Whole<F>);

    #[inline(always)]
    pub fn moved(&self, place: F) -> U::Whole<F> {
        U::whole(place)
    }

    /// For a place that has no branch in which it moves.
    #[inline(always)]
    pub fn read(&self, place: &F) -> U::Whole<F>
    where
        F: Copy,
    {
        U::whole(*place)
    }
}

impl<U, F: CopyOut<P, Depth>, P, Depth> Way<CopiedOut<P, Depth>, U, F> {
    moving!(P);

    #[inline(always)]
    pub fn moved(&self, place: F) -> P {
        place.copy_out()
    }
}

/// A `&mut` cannot be moved out of a loan, so it is read where it is.
impl<F: CopyOut<P, Depth>, P, Depth> UseInPlace<'_, F> for CopiedOut<P, Depth> {
    type Part = P;

    #[inline(always)]
    fn part(field: &F) -> P {
        field.copy_out()
    }
}

/// The way [`Slotted`], with its temporary.
pub struct Slot<'a, F>(&'a mut Option<F>);

impl<U, F> Way<Slotted, U, F> {
    #[inline(always)]
    pub fn with(self, slot: &mut Option<F>) -> Slot<'_, F> {
        Slot(slot)
    }
}

impl<'a, F> Slot<'a, F> {
    moving!(&'a F);

    #[inline(always)]
    pub fn moved(self, place: F) -> &'a F {
        self.0.insert(place)
    }
}

impl<U, F: ?Sized> Way<Changed, U, F> {
    never_moves!();
    never_keeps!(Passed, Passed);

    #[inline(always)]
    pub fn changes(&self) -> bool {
        true
    }

    #[inline(always)]
    pub fn change(&self) -> Open {
        Open
    }

    #[inline(always)]
    #[allow(clippy::extra_unused_type_parameters, reason = "it is called as the other `base_mut` is")]
    pub fn base_mut<Mock, Base>(&self, base: Base) -> Base {
        base
    }

    #[inline(always)]
    pub fn changed<'a>(&self, place: &'a mut F) -> &'a mut F {
        place
    }
}

/// The methods that only [`Slotted`] and [`Changed`] have a use for.
macro_rules! ordinary {
    ($([$($generics:tt)*] $How:ty;)+) => {$(
        impl<U, F: ?Sized, $($generics)*> Way<$How, U, F> {
            #[inline(always)]
            pub fn with(self, _slot: &mut Option<()>) -> Self {
                self
            }

            #[inline(always)]
            pub fn changes(&self) -> bool {
                false
            }

            pub fn change(&self) -> Shut {
                Shut
            }

            pub fn base_mut<Mock, Base>(&self, _base: Base) -> Mock {
                never_runs!()
            }

            pub fn changed<Place: ?Sized, Passed>(&self, _place: &mut Place) -> Passed {
                never_runs!()
            }
        }
    )+};
}

ordinary! {
    [] Moved;
    [] Copied;
    [P, Depth] CopiedOut<P, Depth>;
    [] Borrowed;
    [] BorrowedInside;
    [] InPlace;
}
