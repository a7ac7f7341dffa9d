//! Two groups whose items have different types.

use either::Either;

/// Returns the `Left` values that `f` gives for the items, and the `Right` ones.
///
/// ```
/// # use collection_core::{Either, prelude::*};
/// let parse = |text: &'static str| text.parse::<u8>().map_or(Either::Right(text), Either::Left);
/// assert_eq!(pipe!(["1", "x", "2"] |> partition_map(parse)), (vec![1, 2], vec!["x"]));
/// ```
#[doc(alias("partitionMap", "partition_either"))]
pub fn partition_map<I, L, R, F>(f: F, items: I) -> (Vec<L>, Vec<R>)
where
    I: IntoIterator,
    F: FnMut(I::Item) -> Either<L, R>,
{
    itertools::Itertools::partition_map(items.into_iter(), f)
}
