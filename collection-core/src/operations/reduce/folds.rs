//! Combining the items with a function.

#[cfg(feature = "std")]
use crate::support::iteration::deferred::backwards;

/// Returns the accumulator after `f(accumulator, item)` has run on each item, beginning with `start`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3] |> fold(0, |number, digit| number * 10 + digit)), 123);
/// ```
#[doc(alias("foldLeft", "reduce"))]
pub fn fold<I, A, F>(start: A, f: F, items: I) -> A
where
    I: IntoIterator,
    F: FnMut(A, I::Item) -> A,
{
    items.into_iter().fold(start, f)
}

/// Like [`fold`], with the first item as the start. Returns `None` if there are no items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([10, 3, 2] |> reduce(|rest, n| rest - n)), Some(5));
/// ```
///
/// The accumulator is an item, so borrowed numbers go through [`copied`](crate::transform::copied) first.
#[doc(alias("foldLeft1", "compare"))]
pub fn reduce<I, F>(f: F, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    F: FnMut(I::Item, I::Item) -> I::Item,
{
    items.into_iter().reduce(f)
}

/// Like [`fold`], from the last item to the first. It holds all the items, so that any input will do.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2, 3] |> fold_right(0, |number, digit| number * 10 + digit)), 321);
/// ```
#[doc(alias = "foldRight")]
#[cfg(feature = "std")]
pub fn fold_right<I, A, F>(start: A, f: F, items: I) -> A
where
    I: IntoIterator,
    F: FnMut(A, I::Item) -> A,
{
    backwards(items).fold(start, f)
}

/// Like [`reduce`], from the last item to the first. It holds all the items, so that any input will do.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([2, 3, 10] |> reduce_right(|rest, n| rest - n)), Some(5));
/// ```
#[doc(alias("foldRight1", "reduceRight"))]
#[cfg(feature = "std")]
pub fn reduce_right<I, F>(f: F, items: I) -> Option<I::Item>
where
    I: IntoIterator,
    F: FnMut(I::Item, I::Item) -> I::Item,
{
    backwards(items).reduce(f)
}

/// Returns the number of items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("to be or not" |> words |> count), 4);
/// ```
pub fn count<I: IntoIterator>(items: I) -> usize {
    items.into_iter().count()
}

/// Calls `f` on each item.
///
/// ```
/// # use collection_core::prelude::*;
/// let mut log = String::new();
/// pipe!(["a", "b"] |> for_each(|entry| log.push_str(entry)));
/// assert_eq!(log, "ab");
/// ```
#[doc(alias("each", "forEach"))]
pub fn for_each<I, F>(f: F, items: I)
where
    I: IntoIterator,
    F: FnMut(I::Item),
{
    items.into_iter().for_each(f);
}
