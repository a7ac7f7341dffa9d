//! Chooses between copying, borrowing, moving and cloning a field that is not used in place.
//!
//! ```text
//! _.home.city    owned(Cloning, &item).step(&raw const item.home).last(&raw const item.home.city).way()
//! ```
//!
//! Each call looks at the type that the step goes through, and notes how the place is reached from there on. The
//! probe never runs: only the type of its [way](super::way) is wanted. It takes pointers, which a packed struct allows.

use super::uses::{Borrowed, BorrowedInside, Trying};
use super::way::{Keeps, Moves};

/// The function owns the place, and may move it.
pub enum Owned {}

/// The place is behind a reference that outlives the call.
pub enum Referenced {}

/// The place can be read until the call ends.
pub enum Fixed {}

ladder!(LentReference<U, Reach, T> => Loan => Pointer => Direct);

/// For an item that is lent. A function of the user's may have the name of an operation and hand it over instead.
pub fn lent<U, T>(_used: U, _item: &T) -> LentReference<U, Owned, T> {
    never_runs!()
}

pub fn owned<U, T>(_used: U, _item: &T) -> Pointer<U, Owned, T> {
    never_runs!()
}

macro_rules! steps {
    ($(impl[$($generics:tt)*] $Rung:ty $(where [$($bounds:tt)+])? => $Reach:ty;)+) => {$(
        impl<U, T: ?Sized, $($generics)*> $Rung $(where $($bounds)+)? {
            pub fn step<Next: ?Sized>(&self, _place: *const Next) -> Pointer<U, $Reach, Next> {
                never_runs!()
            }

            pub fn last<F: ?Sized>(&self, _field: *const F) -> Movable<U, $Reach, F> {
                never_runs!()
            }
        }
    )+};
}

steps! {
    impl[] LentReference<U, Owned, &&T> => Referenced;
    impl[] Loan<U, Owned, &T> => Fixed;
    impl[Reach] Pointer<U, Reach, T> where [T: Points<Reach>] => T::Reach;
    impl[Reach] Direct<U, Reach, T> => Reach;
}

/// A type that changes how the places behind it are reached.
pub trait Points<Before> {
    type Reach;
}

impl<T: ?Sized, Before> Points<Before> for &T {
    type Reach = Referenced;
}

impl<T: ?Sized> Points<Owned> for &mut T {
    type Reach = Referenced;
}

#[cfg(feature = "std")]
impl<T: ?Sized> Points<Owned> for std::rc::Rc<T> {
    type Reach = Fixed;
}

#[cfg(feature = "std")]
impl<T: ?Sized> Points<Owned> for std::sync::Arc<T> {
    type Reach = Fixed;
}

// Moving comes first because it asks nothing of a type that is not yet inferred.
ladder!(Movable<U, Reach, F> => Copyable => Optional => Borrowable => Readable);

impl<U, F> Movable<U, Owned, F> {
    pub fn way(&self) -> Moves<U, F> {
        never_runs!()
    }
}

// What a call gave may have a `Drop` impl, or be a guard, so only a field that cannot be copied is moved out of it.
impl<U, F> Optional<U, Owned, F> {
    pub fn way_of_call(&self) -> Moves<U, F> {
        never_runs!()
    }
}

macro_rules! ways {
    ($(impl[$($generics:tt)+] $Rung:ty => $Way:ty;)+) => {$(
        impl<$($generics)+> $Rung {
            pub fn way(&self) -> $Way {
                never_runs!()
            }

            pub fn way_of_call(&self) -> $Way {
                never_runs!()
            }

            /// For a field that is indexed, or needed again.
            pub fn way_in_place(&self) -> $Way {
                never_runs!()
            }
        }
    )+};
}

ways! {
    impl[U, Reach, F: Copy] Copyable<U, Reach, F> => Moves<U, F>;
    impl[T] Optional<Trying, Referenced, Option<T>> => Keeps<BorrowedInside, Option<T>>;
    impl[U, F: ?Sized] Borrowable<U, Referenced, F> => Keeps<Borrowed<U>, F>;
    impl[U, Reach, F: ?Sized] Readable<U, Reach, F> => Keeps<U, F>;
}
