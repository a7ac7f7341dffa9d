//! Comparing an item with a value that may be borrowed differently.
//!
//! `PartialEq` cannot serve: `&i32` and `i32` lack it, and it does not promise equal hashes. Each row of the tables
//! below views both sides as one type. No two rows fit the same pair of types, so the marker is always inferred.

use crate::support::typing::{
    inference::{Borrowed, BorrowedMut, Owned},
    sealing::{self, Sealed},
};

/// A type that can be compared with `Other` once references are set aside.
///
/// Operations that look for given values among the items use it, so that either side may be owned or borrowed.
///
/// | One side | The other | Compared as |
/// | --- | --- | --- |
/// | `T`, `&T` | `T`, `&T` | `T` |
/// | `String`, `&String` | `&str`, `&&str` | `str` |
///
/// `Vec`, `PathBuf`, `OsString`, `Cow`, `Box`, `Rc` and `Arc` go with a reference to their contents as `String` does.
/// Items may also be `&mut T` beside a `T`, or `Vec`s beside arrays.
///
/// ```
/// # use collection_core::prelude::*;
/// let names = vec![String::from("Ada"), String::from("Bo")];
/// assert!(pipe!(&names |> contains("Bo")));
/// assert!(pipe!(&[1, 2] |> equals(1..=2)));
/// ```
///
/// `How` is inferred from the two types, so an empty `[]` needs one. Generic code takes it as one more parameter.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be compared with `{Other}`",
    note = "both have to be one type, apart from a reference; convert one side with `map`"
)]
pub trait Alike<Other, How>: Sealed<(sealing::Alike, Other, How)> {
    /// The type as which both sides are compared and hashed.
    type Common: ?Sized;

    #[doc(hidden)]
    fn as_common(&self) -> &Self::Common;

    #[doc(hidden)]
    fn other_as_common(other: &Other) -> &Self::Common;
}

macro_rules! alike {
    ($([$($generics:tt)*] $this:ty, $other:ty => $common:ty, $how:ty;)*) => {$(
        impl<$($generics)*> Sealed<(sealing::Alike, $other, $how)> for $this {}

        impl<$($generics)*> Alike<$other, $how> for $this {
            type Common = $common;

            #[inline]
            fn as_common(&self) -> &$common {
                self
            }

            #[inline]
            #[allow(clippy::needless_lifetimes, reason = "elision is ambiguous where `$other` is a reference")]
            fn other_as_common<'other>(other: &'other $other) -> &'other $common {
                other
            }
        }
    )*};
}

alike! {
    [T] T, T => T, (Owned, Owned);
    [T] &T, T => T, (Borrowed, Owned);
    [T] &mut T, T => T, (BorrowedMut, Owned);
    [T] T, &T => T, (Owned, Borrowed);
}

#[cfg(feature = "std")]
mod containers {
    use super::{Alike, Borrowed, Owned, Sealed, sealing};
    use crate::support::typing::inference::Contained;
    use std::{borrow::Cow, ffi::OsString, ops::Deref, path::PathBuf, rc::Rc, sync::Arc};

    /// `Deref` without the references, which would make these rows overlap with the plain ones.
    pub trait Container: Deref {}

    impl Container for String {}
    impl Container for OsString {}
    impl Container for PathBuf {}
    impl<T> Container for Vec<T> {}
    impl<T: ?Sized> Container for Box<T> {}
    impl<T: ?Sized> Container for Rc<T> {}
    impl<T: ?Sized> Container for Arc<T> {}
    impl<T: ToOwned + ?Sized> Container for Cow<'_, T> {}

    alike! {
        [C: Container<Target = T>, T: ?Sized] C, &T => T, (Contained, Borrowed);
        [C: Container<Target = T>, T: ?Sized] C, &&T => T, (Contained, Borrowed<Borrowed>);
        [C: Container<Target = T>, T: ?Sized] &C, &T => T, (Borrowed<Contained>, Borrowed);
        [C: Container<Target = T>, T: ?Sized] &C, &&T => T, (Borrowed<Contained>, Borrowed<Borrowed>);
        [C: Container<Target = T>, T: ?Sized] &T, C => T, (Borrowed, Contained);
        [C: Container<Target = T>, T: ?Sized] &&T, C => T, (Borrowed<Borrowed>, Contained);
        [C: Container<Target = T>, T: ?Sized] &T, &C => T, (Borrowed, Borrowed<Contained>);
        [C: Container<Target = T>, T: ?Sized] &&T, &C => T, (Borrowed<Borrowed>, Borrowed<Contained>);
        [T, const N: usize] Vec<T>, [T; N] => [T], (Contained, Owned);
        [T, const N: usize] &Vec<T>, [T; N] => [T], (Borrowed<Contained>, Owned);
    }
}
