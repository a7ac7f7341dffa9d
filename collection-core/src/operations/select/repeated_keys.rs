//! Selection by whether an item's key has been seen before.

use crate::support::iteration::{
    adaptors::{adaptor, one_or_none},
    sifting::sift,
};
use crate::support::tables::{hash_key::HashKey, numbering::Numbering, viewed_key::Keying};
use core::iter::Fuse;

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
    K: HashKey,
    F: FnMut(&I::Item) -> K,
{
    DuplicatesBy::new(key, items.into_iter())
}

adaptor! {
    /// The iterator that [`duplicates_by`] returns.
    pub struct DuplicatesBy<I, K, F> { items: Fuse<I>, seen: Numbering<K>, key: F }
}

impl<I: Iterator, K, F> DuplicatesBy<I, K, F> {
    pub(crate) fn new(key: F, items: I) -> Self {
        Self { items: items.fuse(), seen: Numbering::default(), key }
    }
}

one_or_none! {
    by sift;
    impl<I, K, F> Iterator for DuplicatesBy<I, K, F> where [I: Iterator, F: Keying<I::Item, Numbering<K>, Answer = bool>] {
        fn step(item in I, seen, key) -> Option<I::Item> { (!key.look_up(&item, seen)).then_some(item) }
    }
}
