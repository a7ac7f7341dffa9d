//! Selecting pairs by whether their key is in a second input.

use crate::support::comparing::alike::Alike;
use crate::support::iteration::adaptors::{adaptor, one_or_none};
use crate::support::tables::{hash_key::HashKey, members::Members};
use crate::support::typing::pair::Pair;
use std::iter::Fuse;

/// Yields the pairs whose key is among `wanted`, in their own order.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2), ('c', 3)] |> only_keys(['c', 'a']) |> to_vec), [('a', 1), ('c', 3)]);
/// ```
///
/// Either side's keys may be owned or borrowed: see [`Alike`]. It holds `wanted` in a hash set.
#[doc(alias("only", "intersectKeys"))]
pub fn only_keys<I, J, How>(wanted: J, items: I) -> SiftedKeys<I::IntoIter, J::IntoIter, How>
where
    I: IntoIterator<Item: Pair<Key: Alike<J::Item, How, Common: HashKey>>>,
    J: IntoIterator,
{
    SiftedKeys { items: items.into_iter().fuse(), listed: Members::new(wanted.into_iter()), keeps_listed: true }
}

/// Yields the pairs whose key is not among `unwanted`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([('a', 1), ('b', 2)] |> without_keys(['a']) |> to_vec), [('b', 2)]);
/// ```
///
/// Either side's keys may be owned or borrowed: see [`Alike`]. It holds `unwanted` in a hash set.
#[doc(alias("forget", "diffKeys", "remove"))]
pub fn without_keys<I, J, How>(unwanted: J, items: I) -> SiftedKeys<I::IntoIter, J::IntoIter, How>
where
    I: IntoIterator<Item: Pair<Key: Alike<J::Item, How, Common: HashKey>>>,
    J: IntoIterator,
{
    SiftedKeys { keeps_listed: false, ..only_keys(unwanted, items) }
}

adaptor! {
    /// The iterator that [`only_keys`] and [`without_keys`] return.
    pub struct SiftedKeys<I, J, How, U = <J as Iterator>::Item> {
        items: Fuse<I>,
        listed: Members<J, U, How>,
        keeps_listed: bool,
    }
}

one_or_none! {
    impl<I, J, K, V, How> DoubleEndedIterator for SiftedKeys<I, J, How>
    where [I: Iterator<Item: Pair<Key = K, Value = V>>, J: Iterator, K: Alike<J::Item, How, Common: HashKey>] {
        fn step(pair in I, listed, keeps_listed) -> Option<(K, V)> {
            Some(pair.into_pair()).filter(|(key, _)| listed.contains(key) == *keeps_listed)
        }
    }
}
