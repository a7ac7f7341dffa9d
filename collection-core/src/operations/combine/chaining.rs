//! One input after another.

use core::iter::{self, Chain, Once};

/// Yields the items and then `item`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> append(3) |> to_vec), [1, 2, 3]);
/// ```
#[doc(alias = "appendItem")]
pub fn append<I: IntoIterator>(item: I::Item, items: I) -> Chain<I::IntoIter, Once<I::Item>> {
    append_all(iter::once(item), items)
}

/// Yields `item` and then the items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> prepend(0) |> to_vec), [0, 1, 2]);
/// ```
#[doc(alias = "prependItem")]
pub fn prepend<I: IntoIterator>(item: I::Item, items: I) -> Chain<Once<I::Item>, I::IntoIter> {
    iter::once(item).chain(items)
}

/// Yields the items and then `others`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> append_all(3..=4) |> to_vec), [1, 2, 3, 4]);
/// ```
#[doc(alias("merge", "append", "plus", "addAll", "chain"))]
pub fn append_all<I, J>(others: J, items: I) -> Chain<I::IntoIter, J::IntoIter>
where
    I: IntoIterator,
    J: IntoIterator<Item = I::Item>,
{
    items.into_iter().chain(others)
}

/// Yields `others` and then the items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> prepend_all(3..=4) |> to_vec), [3, 4, 1, 2]);
/// ```
#[doc(alias = "prepend")]
pub fn prepend_all<I, J>(others: J, items: I) -> Chain<J::IntoIter, I::IntoIter>
where
    I: IntoIterator,
    J: IntoIterator<Item = I::Item>,
{
    others.into_iter().chain(items)
}
