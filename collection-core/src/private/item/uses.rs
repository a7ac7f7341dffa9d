//! What becomes of a field, above all of one that can be neither copied nor moved, nor borrowed for longer than the call.

use core::marker::PhantomPinned;

use super::fit::CopyOut;
use crate::support::tables::viewed_key::Made;
use crate::support::typing::inference::Marker;

/// The result is kept, so the field is cloned.
#[derive(Clone, Copy)]
pub struct Cloning;

/// The field is the head of a pipeline, which is done with it when the call ends.
#[derive(Clone, Copy)]
pub struct Borrowing;

/// The field is given to a struct inside a key. It is cloned if nothing else fits.
#[derive(Clone, Copy)]
pub struct Owning;

/// The field is the whole result of a function that has to give an `Option`.
#[derive(Clone, Copy)]
pub struct Trying;

/// The result is compared with another before the call ends.
#[derive(Clone, Copy)]
pub struct Comparing;

/// The result is looked up before the call ends, and cloned only if it is new.
#[derive(Clone, Copy)]
pub struct Viewing;

/// A field that is borrowed for one call. It is not `Unpin`, so a ladder can tell a key that has one inside.
#[derive(PartialEq, PartialOrd, Hash)]
pub struct Lent<'a, F: ?Sized>(pub(crate) &'a F, PhantomPinned);

impl<F: ?Sized> Clone for Lent<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: ?Sized> Copy for Lent<'_, F> {}

/// How a part of the result is given when it may outlive the call.
pub trait Use: Copy {
    type Whole<V>;

    fn whole<V>(part: V) -> Self::Whole<V>;
}

macro_rules! uses {
    ($($Use:ty: $Whole:ty = $whole:path;)+) => {$(
        impl Use for $Use {
            type Whole<V> = $Whole;

            #[inline(always)]
            fn whole<V>(part: V) -> $Whole {
                $whole(part)
            }
        }
    )+};
}

uses! {
    Cloning: V = core::convert::identity;
    Borrowing: V = core::convert::identity;
    Owning: V = core::convert::identity;
    Trying: V = core::convert::identity;
    Comparing: V = core::convert::identity;
    Viewing: Made<V> = Made;
}

#[inline(always)]
pub fn computed<U: Use, V>(_used: U, part: V) -> U::Whole<V> {
    U::whole(part)
}

/// The field is borrowed for longer than the call, and then used as `U` says.
pub struct Borrowed<U>(Marker<U>);

/// The field is an `Option`, and what it holds is borrowed.
pub enum BorrowedInside {}

/// The field is a reference, and a `P` is copied from behind it.
pub struct CopiedOut<P, Depth>(Marker<(P, Depth)>);

/// How a field is given when it is moved or copied.
pub trait UseByValue<F> {
    type Part;

    fn part(field: F) -> Self::Part;
}

impl<U: Use, F> UseByValue<F> for U {
    type Part = U::Whole<F>;

    #[inline(always)]
    fn part(field: F) -> U::Whole<F> {
        U::whole(field)
    }
}

impl<F: CopyOut<P, Depth>, P, Depth> UseByValue<F> for CopiedOut<P, Depth> {
    type Part = P;

    #[inline(always)]
    fn part(field: F) -> P {
        field.copy_out()
    }
}

/// How a field is given when it stays where it is.
pub trait UseInPlace<'a, F: ?Sized> {
    type Part;

    fn part(field: &'a F) -> Self::Part;
}

macro_rules! in_place {
    ($(impl[$($generics:tt)+] $Use:ty: |$field:ident: &$a:lifetime $F:ty| -> $Part:ty $part:block)+) => {$(
        impl<$($generics)+> UseInPlace<$a, $F> for $Use {
            type Part = $Part;

            #[inline(always)]
            fn part($field: &$a $F) -> $Part $part
        }
    )+};
}

in_place! {
    impl['a, F: KeptField] Cloning: |field: &'a F| -> F { field.clone() }
    impl['a, F: KeptField] Trying: |field: &'a F| -> F { field.clone() }
    impl['a, F: ?Sized + 'a] Borrowing: |field: &'a F| -> &'a F { field }
    impl['a, F: ?Sized + 'a] Comparing: |field: &'a F| -> Lent<'a, F> { Lent(field, PhantomPinned) }
    impl['a, F: ?Sized + 'a] Viewing: |field: &'a F| -> Lent<'a, F> { Lent(field, PhantomPinned) }
    impl['a, F: ?Sized + 'a, U: Use] Borrowed<U>: |field: &'a F| -> U::Whole<&'a F> { U::whole(field) }
    impl['a, T: 'a] BorrowedInside: |field: &'a Option<T>| -> Option<&'a T> { field.as_ref() }
    // A `&mut` cannot be moved out of a borrowed item, so it is read where it is.
    impl['a, F: CopyOut<P, Depth>, P, Depth] CopiedOut<P, Depth>: |field: &'a F| -> P { field.copy_out() }
}

/// `Clone`, with the error worded for a field.
#[diagnostic::on_unimplemented(
    message = "this field has to be cloned out of its item, but `{Self}` is not `Clone`",
    label = "kept after the item is gone",
    note = "derive `Clone` for it, or pipe references (`&items`) so that the field can be borrowed"
)]
pub trait KeptField: Clone {}

#[diagnostic::do_not_recommend]
impl<F: Clone> KeptField for F {}
