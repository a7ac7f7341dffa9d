//! Statistics that have to remember the items.

use crate::support::numbers::{quantiles::Sample, quantity::Quantity};
use crate::support::tables::grouping;
use crate::support::tables::hash_key::HashKey;

/// Returns the middle value, or the midpoint of the middle two, in linear time. `None` if there are no items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([10, 1, 5, 2] |> median), Some(3.5));
/// ```
///
/// If an item is NaN, so is the median. It holds all the values, and its type is that of their [`mean`](super::mean).
pub fn median<I: IntoIterator<Item: Quantity>>(items: I) -> Option<<I::Item as Quantity>::Average> {
    Sample::of(items.into_iter()).quantile::<I::Item>(0.5)
}

/// Returns Shannon's entropy of the items, in bits. It is 0 if they are all equal or there are none.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("abac" |> chars |> entropy), 1.5);
/// ```
///
/// It holds each distinct item.
pub fn entropy<I: IntoIterator<Item: HashKey>>(items: I) -> f64 {
    let counts = grouping::frequencies(items.into_iter());
    let total = counts.values().sum::<usize>() as f64;
    let shares = counts.values().map(|count| *count as f64 / total);
    shares.fold(0.0, |bits, share| bits - share * share.log2())
}
