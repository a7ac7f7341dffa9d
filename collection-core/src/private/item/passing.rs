//! Chooses the way of a field of type `F` that is passed for a parameter of type `P`.
//!
//! ```text
//! shout(_.name)    shout(if false { wanted.expected() } else { … probe.passed(&wanted).way() … })
//! ```
//!
//! Whatever compiles as it is written is passed as it is written: the way then has the parameter's type, so that the
//! field is coerced to it. The first rung that holds also settles an `F` or a `P` that is not yet inferred.

use core::marker::PhantomData;

use super::field::{Movable, Owned};
use super::fit::{CopyOut, Reference};
use super::uses::{Borrowed, Cloning, CopiedOut, Owning};
use super::way::{Changes, Keeps, Moves, Slotted};
use crate::support::typing::inference::Marker;

pub struct Wanted<P>(Marker<P>);

#[inline(always)]
pub fn wanted<P>() -> Wanted<P> {
    Wanted(PhantomData)
}

impl<P> Clone for Wanted<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Wanted<P> {}

impl<P> Wanted<P> {
    pub fn expected(self) -> P {
        never_runs!()
    }
}

// `Owner` says what else may happen to the item: `Alone`, `Beside` or `()`.
ladder!(
    Alike<U, Reach, F, P, Owner, Depth> => Copies => Whole => Slots => ExactBorrows => Shared => Unique => Kept
        => Generic => KeptLast => Borrows => Referents => UniqueReferents => Coerced
);

/// The function is given the item, and uses nothing else of it.
pub struct Alone;

/// Another field of the item may have been moved.
pub struct Beside<Item: ?Sized>(Marker<Item>);

impl<U, Reach, F: ?Sized> Movable<U, Reach, F> {
    pub fn passed<P, Depth>(&self, _wanted: &Wanted<P>) -> Alike<U, Reach, F, P, (), Depth> {
        never_runs!()
    }

    pub fn passed_alone<P, Depth>(&self, _wanted: &Wanted<P>) -> Alike<U, Reach, F, P, Alone, Depth> {
        never_runs!()
    }

    pub fn passed_beside_others<P, Item, Depth>(
        &self,
        _wanted: &Wanted<P>,
        _item: &Item,
    ) -> Alike<U, Reach, F, P, Beside<Item>, Depth> {
        never_runs!()
    }
}

macro_rules! ways {
    ($($(#[$attribute:meta])* impl[$($generics:tt)*] $Rung:ty => $Way:ty;)+) => {$(
        $(#[$attribute])*
        impl<$($generics)*> $Rung {
            pub fn way(&self) -> $Way {
                never_runs!()
            }
        }
    )+};
}

ways! {
    impl[U, F, Owner] Alike<U, Owned, F, F, Owner, ()> => Moves<U, F>;
    impl[U, Reach, F: Copy, Owner] Copies<U, Reach, F, F, Owner, ()> => Moves<U, F>;
    #[allow(drop_bounds, reason = "it is a `Drop` impl that forbids moving a field")]
    impl[U, F: DropsUnseen, Target: ?Sized, Item: Drop] Whole<U, Owned, F, &Target, Beside<Item>, ()> => Keeps<Borrowed<U>, F>;
    impl[U, F: DropsUnseen, Target: ?Sized, Item] Slots<U, Owned, F, &Target, Beside<Item>, ()> => Slotted<F>;
    impl[U, Reach, F: Copy, Owner] ExactBorrows<U, Reach, F, &F, Owner, ()> => Keeps<Borrowed<U>, F>;
    impl[U, Reach, T: ?Sized, P: Reference, Owner] Shared<U, Reach, &T, P, Owner, ()> => Moves<U, P>;
    impl[U, Reach, T: ?Sized, P: Reference, Owner] Unique<U, Reach, &mut T, P, Owner, ()> => Moves<U, P>;
    impl[Reach, F, Owner] Kept<Cloning, Reach, F, F, Owner, ()> => Keeps<Cloning, F>;
    impl[U, Reach, F, Owner] Generic<U, Reach, F, &F, Owner, ()> => Keeps<Borrowed<U>, F>;
    impl[Reach, F, Owner] KeptLast<Owning, Reach, F, F, Owner, ()> => Keeps<Cloning, F>;
    impl[U, Reach, F: ?Sized, Target: ?Sized, Owner] Borrows<U, Reach, F, &Target, Owner, ()> => Keeps<Borrowed<U>, F>;
    impl[U, Reach, F: ?Sized, Target: ?Sized] Borrows<U, Reach, F, &mut Target, Alone, ()> => Changes<F>;
    impl[U, Reach, F: Copy + CopyOut<P, Depth>, P, Owner, Depth] Referents<U, Reach, F, P, Owner, Depth> =>
        Moves<CopiedOut<P, Depth>, F>;
    impl[U, Reach, F: CopyOut<P, Depth>, P, Owner, Depth] UniqueReferents<U, Reach, F, P, Owner, Depth> =>
        Keeps<CopiedOut<P, Depth>, F>;
    impl[U, Reach, F: ?Sized, P, Owner] Coerced<U, Reach, F, P, Owner, ()> => Moves<U, P>;
}

/// Nothing can tell when it is dropped, so it may as well be moved out of its item first.
pub trait DropsUnseen {}

macro_rules! drops_unseen {
    ($($Type:ty),+) => { $(impl DropsUnseen for $Type {})+ };
}

drops_unseen!(bool, char, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
#[cfg(feature = "std")]
drops_unseen!(String, std::path::PathBuf);

impl<T: DropsUnseen> DropsUnseen for Option<T> {}
#[cfg(feature = "std")]
impl<T: DropsUnseen> DropsUnseen for Vec<T> {}
