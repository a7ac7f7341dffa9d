//! Folds that a step can end early.

use crate::support::typing::sealing::{self, Sealed};
use core::ops::ControlFlow::{self, Break, Continue};

/// Like [`fold`](super::fold), but returns the first `None`, `Err` or `Break` that `f` gives, and reads no further.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([200u8, 50] |> try_fold(0u8, u8::checked_add)), Some(250));
/// assert_eq!(pipe!([200u8, 100] |> try_fold(0u8, u8::checked_add)), None);
/// ```
#[doc(alias("fold_while", "foldM"))]
pub fn try_fold<I, A, R, F>(start: A, mut f: F, items: I) -> R
where
    I: IntoIterator,
    F: FnMut(A, I::Item) -> R,
    R: Attempt<Value = A>,
{
    match items.into_iter().try_fold(start, |folded, item| f(folded, item).into_flow()) {
        Continue(folded) => R::from_value(folded),
        Break(failure) => failure,
    }
}

/// Calls `f` on each item, but returns the first `None`, `Err` or `Break` that it gives, and reads no further.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(["1", "x"] |> try_for_each(_.parse::<u8>().map(drop))).is_err());
/// ```
#[doc(alias = "traverse_")]
pub fn try_for_each<I, R, F>(mut f: F, items: I) -> R
where
    I: IntoIterator,
    F: FnMut(I::Item) -> R,
    R: Attempt<Value = ()>,
{
    try_fold((), |(), item| f(item), items)
}

/// What a step of [`try_fold`] or [`try_for_each`] returns: an `Option`, a `Result` or a `ControlFlow`.
///
/// It stands in for std's `Try`, which stable Rust cannot name.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot say whether to go on",
    label = "the function has to return an `Option`, a `Result` or a `ControlFlow`"
)]
pub trait Attempt: Sized + Sealed<sealing::Attempt> {
    /// What `Some`, `Ok` or `Continue` holds.
    type Value;

    #[doc(hidden)]
    fn from_value(value: Self::Value) -> Self;

    #[doc(hidden)]
    fn into_flow(self) -> ControlFlow<Self, Self::Value>;
}

macro_rules! attempts {
    ($([$($error:ident)?] $attempt:ty => $success:ident;)*) => {$(
        impl<T, $($error)?> Sealed<sealing::Attempt> for $attempt {}

        impl<T, $($error)?> Attempt for $attempt {
            type Value = T;

            #[inline]
            fn from_value(value: T) -> Self {
                $success(value)
            }

            #[inline]
            fn into_flow(self) -> ControlFlow<Self, T> {
                match self {
                    $success(value) => Continue(value),
                    failure => Break(failure),
                }
            }
        }
    )*};
}

attempts! {
    [] Option<T> => Some;
    [E] Result<T, E> => Ok;
    [E] ControlFlow<E, T> => Continue;
}
