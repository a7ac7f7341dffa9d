//! The stretch for which a function has a result.

use core::iter::{Fuse, MapWhile};

/// Yields what `f` gives for each item, up to its first `None`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["7", "x", "8"] |> map_while(_.parse::<u8>().ok()) |> to_vec), [7]);
/// ```
#[doc(alias = "while_some")]
pub fn map_while<I, T, F>(f: F, items: I) -> Fuse<MapWhile<I::IntoIter, F>>
where
    I: IntoIterator,
    F: FnMut(I::Item) -> Option<T>,
{
    // On its own, std's adaptor would go on after a `None`.
    items.into_iter().map_while(f).fuse()
}
