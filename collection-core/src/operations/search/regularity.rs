//! Whether the items are in order, all equal or all different.

use crate::support::comparing::compared_key::Rank;
#[cfg(feature = "std")]
use crate::support::tables::{
    hash_key::HashKey,
    numbering::{Numbering, itself},
};
use core::{cmp::Ordering, mem};

/// Returns whether each item is less than or equal to the next.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!([1.0, 2.5, 2.5] |> is_sorted));
/// ```
///
/// As in std, a NaN beside any other item makes it `false`, even where a sort has put it last.
#[doc(alias = "is_monotonic")]
pub fn is_sorted<I: IntoIterator<Item: PartialOrd>>(items: I) -> bool {
    items.into_iter().is_sorted()
}

/// Like [`is_sorted`], for the key of each item.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(["bee", "ant", "wasp"] |> is_sorted_by(_.len())));
/// ```
#[doc(alias = "is_sorted_by_key")]
pub fn is_sorted_by<I, K, F>(key: F, items: I) -> bool
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    is_ranked(key, items)
}

pub(crate) fn is_ranked<I: IntoIterator>(mut rank: impl Rank<I::Item>, items: I) -> bool {
    let mut items = items.into_iter();
    let Some(mut last) = items.next().map(|first| rank.keyed(first)) else { return true };
    items.all(|item| {
        let earlier = mem::replace(&mut last, rank.keyed(item));
        rank.relate_keyed(&earlier, &last).is_some_and(Ordering::is_le)
    })
}

/// Returns whether every item equals the first. It is `true` if there are none.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!([2, 2] |> all_equal));
/// ```
#[doc(alias = "all_same")]
pub fn all_equal<I: IntoIterator<Item: PartialEq>>(items: I) -> bool {
    let mut items = items.into_iter();
    items.next().is_none_or(|first| items.all(|item| item == first))
}

/// Returns whether no item occurs twice. It holds the items up to the first repeat.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(!pipe!([1, 2, 1] |> all_distinct));
/// ```
#[doc(alias = "all_unique")]
#[cfg(feature = "std")]
pub fn all_distinct<I: IntoIterator<Item: HashKey>>(items: I) -> bool {
    let mut seen = Numbering::default();
    items.into_iter().all(|item| seen.add(item, itself).is_ok())
}
