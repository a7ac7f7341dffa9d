//! Selection by whether an item's key has been seen before.

use crate::support::{
    adaptors::{adaptor, one_or_none},
    keyed_table::KeyedTable,
};
use core::{hash::Hash, iter::Fuse};

/// Yields every item whose key an earlier item had: exactly what [`distinct_by`](super::distinct_by) drops.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp", "bee", "fly"] |> duplicates_by(_.len()) |> to_vec), ["bee", "fly"]);
/// ```
///
/// itertools yields only the second item with each key.
#[doc(alias = "duplicated")]
pub fn duplicates_by<I, K, F>(key: F, items: I) -> DuplicatesBy<I::IntoIter, K, F>
where
    I: IntoIterator,
    K: Hash + Eq,
    F: FnMut(&I::Item) -> K,
{
    DuplicatesBy { items: items.into_iter().fuse(), seen: KeyedTable::new(), key }
}

adaptor! {
    /// The iterator that [`duplicates_by`] returns.
    pub struct DuplicatesBy<I, K, F> { items: Fuse<I>, seen: KeyedTable<K>, key: F }
}

one_or_none! {
    impl<I, K, F> Iterator for DuplicatesBy<I, K, F> where [I: Iterator, K: Hash + Eq, F: FnMut(&I::Item) -> K] {
        fn step(item in I, seen, key) -> Option<I::Item> { seen.insert(key(&item), |key| key).is_err().then_some(item) }
    }
}
