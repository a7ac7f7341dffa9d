//! Comparing the items with given values in any order.

use crate::support::comparing::alike::Alike;
use crate::support::tables::{hash_key::HashKey, numbering::Numbering};
use std::mem;

/// Returns whether each of `values` is among the items. Repeats do not count.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!(1.. |> contains_all([3, 1])));
/// ```
///
/// `values` is read in full. Either side may be owned or borrowed: see [`Alike`].
#[doc(alias("containsAll", "containsAllKeys", "containsAllValues"))]
pub fn contains_all<I, J, How>(values: J, items: I) -> bool
where
    I: IntoIterator<Item: Alike<J::Item, How, Common: HashKey>>,
    J: IntoIterator,
{
    let mut wanted = Numbering::default();
    values.into_iter().for_each(|value| drop(wanted.add(value, I::Item::other_as_common)));
    let (mut is_missing, mut missing) = (vec![true; wanted.len()], wanted.len());
    missing == 0
        || items.into_iter().any(|item| {
            if let Ok(number) = wanted.search_by(item.as_common(), I::Item::other_as_common) {
                missing -= usize::from(mem::take(&mut is_missing[number]));
            }
            missing == 0
        })
}

/// Returns whether the items are `others` in some order. Repeats count.
///
/// ```
/// # use collection_core::prelude::*;
/// assert!(pipe!([1, 2, 1] |> equals_unordered([1, 1, 2])));
/// assert!(!pipe!([1, 2, 1] |> equals_unordered([1, 2, 2])));
/// ```
///
/// `others` is read in full. Either side may be owned or borrowed: see [`Alike`].
#[doc(alias = "equals")]
pub fn equals_unordered<I, J, How>(others: J, items: I) -> bool
where
    I: IntoIterator<Item: Alike<J::Item, How, Common: HashKey>>,
    J: IntoIterator,
{
    let (mut known, mut tallies, mut unmatched) = (Numbering::default(), Vec::new(), 0);
    for other in others {
        let number = known.add(other, I::Item::other_as_common).unwrap_or_else(|(number, _)| number);
        tallies.resize(known.len(), 0usize);
        tallies[number] += 1;
        unmatched += 1;
    }
    let match_one = |item: I::Item| {
        let tally = &mut tallies[known.search_by(item.as_common(), I::Item::other_as_common).ok()?];
        *tally = tally.checked_sub(1)?;
        unmatched -= 1;
        Some(())
    };
    items.into_iter().try_for_each(match_one).is_some() && unmatched == 0
}
