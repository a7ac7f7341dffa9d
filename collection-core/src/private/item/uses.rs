//! What becomes of a field that can be neither copied nor moved, nor borrowed for longer than the call.

use core::marker::PhantomPinned;

use crate::support::tables::viewed_key::Made;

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

/// How a field is given when it is only lent.
pub trait UseInPlace<'a, F: ?Sized> {
    type Part;

    fn part(field: &'a F) -> Self::Part;
}

macro_rules! cloned {
    ($($Use:ty),+) => {$(
        impl<'a, F: KeptField> UseInPlace<'a, F> for $Use {
            type Part = F;

            #[inline(always)]
            fn part(field: &'a F) -> F {
                field.clone()
            }
        }
    )+};
}

cloned!(Cloning, Trying);

macro_rules! in_place {
    ($($Use:ty: $Part:ty = |$field:ident| $part:expr;)+) => {$(
        impl<'a, F: ?Sized + 'a> UseInPlace<'a, F> for $Use {
            type Part = $Part;

            #[inline(always)]
            fn part($field: &'a F) -> $Part {
                $part
            }
        }
    )+};
}

in_place! {
    Borrowing: &'a F = |field| field;
    Comparing: Lent<'a, F> = |field| Lent(field, PhantomPinned);
    Viewing: Lent<'a, F> = |field| Lent(field, PhantomPinned);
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
