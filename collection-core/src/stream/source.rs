//! A stream of an iterable.

use std::iter::Fuse;

use futures_util::stream::Iter;

/// Makes a stream of an iterable.
///
/// ```
/// # use collection_core::{prelude::*, stream};
/// # futures::executor::block_on(async {
/// assert_eq!(pipe!(1..4 |> stream::iter |> stream::to_vec.await), [1, 2, 3]);
/// # });
/// ```
pub fn iter<I: IntoIterator>(items: I) -> Iter<Fuse<I::IntoIter>> {
    futures_util::stream::iter(items.into_iter().fuse())
}
