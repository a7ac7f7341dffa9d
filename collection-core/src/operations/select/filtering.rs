//! Selection that needs no memory.

use crate::support::arguments::require_positive;
use crate::support::iteration::adaptors::{adaptor, one_or_none};
use crate::support::typing::{
    inference::{Borrowed, BorrowedMut, Owned},
    sealing::{self, Sealed},
};
use core::{
    iter::{Filter, Fuse, StepBy},
    marker::PhantomData,
};

/// Yields the items that pass `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> filter(_ % 2 == 0) |> to_vec), [2, 4]);
/// ```
#[doc(alias("match", "matching", "retainAll"))]
pub fn filter<I, P>(test: P, items: I) -> Filter<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    items.into_iter().filter(test)
}

/// Yields the items that fail `test`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(1..=5 |> reject(_ % 2 == 0) |> to_vec), [1, 3, 5]);
/// ```
#[doc(alias("filterNot", "removeAll"))]
pub fn reject<I, P>(test: P, items: I) -> Reject<I::IntoIter, P>
where
    I: IntoIterator,
    P: FnMut(&I::Item) -> bool,
{
    Reject { items: items.into_iter().fuse(), test }
}

/// Yields the items that differ from their type's default: not 0, `""`, `None`, `false` or an empty collection.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a", "", "b"] |> compact |> to_vec), ["a", "b"]);
/// assert_eq!(pipe!(&[0, 7] |> compact |> to_vec), [&7]);
/// ```
pub fn compact<I: IntoIterator<Item: Compactable<How>>, How>(items: I) -> Compact<I::IntoIter, How> {
    Compact { items: items.into_iter().fuse(), how: PhantomData }
}

/// Yields the first item and every `step`th after it.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(0..=6 |> step_by(3) |> to_vec), [0, 3, 6]);
/// ```
///
/// # Panics
///
/// If `step` is 0.
#[doc(alias = "nth")]
#[track_caller]
pub fn step_by<I: IntoIterator>(step: usize, items: I) -> StepBy<I::IntoIter> {
    require_positive("step_by", "step", step);
    items.into_iter().step_by(step)
}

/// An item that [`compact`] can test: a value that is `Default` and `PartialEq`, or a reference to one.
///
/// `How` is inferred. Generic code takes it as one more type parameter.
#[diagnostic::on_unimplemented(
    message = "`compact` cannot tell whether a `{Self}` is empty",
    note = "the items, or what they refer to, have to be `Default` and `PartialEq`; otherwise use `reject`"
)]
pub trait Compactable<How>: Sealed<(sealing::Compactable, How)> {
    #[doc(hidden)]
    fn is_default(&self) -> bool;
}

macro_rules! compactable {
    ($($item:ty: $how:ty),*) => {$(
        impl<T> Sealed<(sealing::Compactable, $how)> for $item {}

        impl<T: Default + PartialEq> Compactable<$how> for $item {
            #[inline]
            fn is_default(&self) -> bool {
                T::eq(self, &T::default())
            }
        }
    )*};
}

compactable!(T: Owned, &T: Borrowed, &mut T: BorrowedMut);

adaptor! {
    /// The iterator that [`reject`] returns.
    pub struct Reject<I, P> { items: Fuse<I>, test: P }
}

one_or_none! {
    impl<I, P> DoubleEndedIterator for Reject<I, P> where [I: Iterator, P: FnMut(&I::Item) -> bool] {
        fn step(item in I, test) -> Option<I::Item> { (!test(&item)).then_some(item) }
    }
}

adaptor! {
    /// The iterator that [`compact`] returns.
    pub struct Compact<I, How> { items: Fuse<I>, how: PhantomData<How> }
}

one_or_none! {
    impl<I, How> DoubleEndedIterator for Compact<I, How> where [I: Iterator<Item: Compactable<How>>] {
        fn step(item in I) -> Option<I::Item> { (!item.is_default()).then_some(item) }
    }
}
