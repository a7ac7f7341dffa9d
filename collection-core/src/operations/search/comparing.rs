//! Comparing the items with given values, one by one.

use crate::support::comparing::alike::Alike;

/// Returns whether some item equals `value`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(&vec![1, 2, 3] |> contains(3)));
/// ```
///
/// Either side may be owned or borrowed: see [`Alike`].
#[doc(alias = "containsValue")]
pub fn contains<I, V, How>(value: V, items: I) -> bool
where
    I: IntoIterator<Item: Alike<V, How, Common: PartialEq>>,
{
    items.into_iter().any(|item| item.as_common() == I::Item::other_as_common(&value))
}

/// Returns whether the items and `others` are equal, in the same order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(1..=3 |> equals([1, 2, 3])));
/// ```
///
/// Either side may be owned or borrowed: see [`Alike`].
#[doc(alias = "same")]
pub fn equals<I, J, How>(others: J, items: I) -> bool
where
    I: IntoIterator<Item: Alike<J::Item, How, Common: PartialEq>>,
    J: IntoIterator,
{
    let mut others = others.into_iter();
    let matches_next =
        |item: I::Item| others.next().is_some_and(|other| item.as_common() == I::Item::other_as_common(&other));
    items.into_iter().all(matches_next) && others.next().is_none()
}
