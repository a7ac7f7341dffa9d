//! The value at a given rank, and the commonest value.

use crate::support::numbers::{
    quantiles::{Sample, require_share},
    quantity::Quantity,
};
use crate::support::tables::grouping;
use crate::support::tables::hash_key::HashKey;

/// Returns the value that lies the share `q` of the way through the sorted items, in linear time. `None` if there are
/// no items.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([40, 10, 20, 30] |> quantile(0.25)), Some(17.5));
/// ```
///
/// Between two items it interpolates linearly, as NumPy does by default. If an item is NaN, so is the quantile. Its
/// type is that of the [`mean`](super::mean).
///
/// # Panics
///
/// If `q` is not from 0 to 1.
#[doc(alias("percentile", "percentile_cont"))]
#[track_caller]
pub fn quantile<I: IntoIterator<Item: Quantity>>(q: f64, items: I) -> Option<<I::Item as Quantity>::Average> {
    require_share("quantile", q);
    Sample::of(items.into_iter()).quantile::<I::Item>(q)
}

/// Returns the item that occurs most often, the first seen if several do.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("abba!" |> chars |> mode), Some('a'));
/// ```
#[doc(alias = "most_common")]
pub fn mode<I: IntoIterator<Item: HashKey>>(items: I) -> Option<I::Item> {
    // Among equals std takes the last, which from the back is the first seen.
    grouping::frequencies(items.into_iter()).into_iter().rev().max_by_key(|(_, count)| *count).map(|(item, _)| item)
}
