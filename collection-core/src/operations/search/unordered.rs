//! Comparing the items with given values in any order.

use crate::support::comparing::alike::Alike;
use crate::support::tables::hash_key::HashKey;
use crate::support::tables::keyed_table::KeyedTable;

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
    let mut missing = KeyedTable::new();
    values.into_iter().for_each(|value| drop(missing.insert(value, I::Item::other_as_common)));
    missing.is_empty()
        || items.into_iter().any(|item| {
            if let Some(found) = missing.find(item.as_common(), I::Item::other_as_common) {
                found.remove();
            }
            missing.is_empty()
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
    fn key_of<T: Alike<V, How>, V, How>((value, _): &(V, usize)) -> &T::Common {
        T::other_as_common(value)
    }

    let key_of = key_of::<I::Item, J::Item, How>;
    let mut tallies = KeyedTable::new();
    let mut unmatched = 0;
    for other in others {
        tallies.entry(I::Item::other_as_common(&other), key_of).or_insert((other, 0)).into_mut().1 += 1;
        unmatched += 1;
    }
    let match_one = |item: I::Item| {
        let (_, tally) = tallies.find(item.as_common(), key_of)?.into_mut();
        *tally = tally.checked_sub(1)?;
        unmatched -= 1;
        Some(())
    };
    items.into_iter().try_for_each(match_one).is_some() && unmatched == 0
}
