//! The joins that yield an item at most once.

use super::hashed::Hashed;
use crate::support::iteration::{
    adaptors::{adaptor, one_for_one, one_or_none},
    sifting::sift,
};
use crate::support::tables::join::{
    join_row::JoinRow,
    key::JoinKey,
    keys::Keys,
    probing::Probing,
    rows::{Rows, alone, within},
};
use crate::support::typing::proofs::{ProvesClone, ProvesJoin};
use core::iter::Fuse;

/// Yields each item with a `Vec` of its matches among `others`, which may be empty.
///
/// ```
/// # use collection_core::prelude::*;
/// let groups = pipe!([1, 2] |> group_join([11, 13, 21], id, _ % 10) |> to_vec);
/// assert_eq!(groups, [(1, vec![11, 21]), (2, vec![])]);
/// ```
#[doc(alias("GroupJoin", "nest_join"))]
pub fn group_join<I, J, K, L, How, F, G>(
    others: J,
    key: F,
    other_key: G,
    items: I,
) -> GroupJoin<I::IntoIter, J::IntoIter, F, G, L, How>
where
    I: IntoIterator,
    J: IntoIterator<Item: JoinRow>,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    GroupJoin::new(others.into_iter(), key, other_key, items.into_iter())
}

/// Yields the items that have a match among `others`, once each.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp"] |> semi_join([3, 3], _.len(), id) |> to_vec), ["ant"]);
/// ```
///
/// It holds only the distinct keys of `others`, and clones nothing.
#[doc(alias("exists", "intersect_by"))]
pub fn semi_join<I, J, K, L, How, F, G>(
    others: J,
    key: F,
    other_key: G,
    items: I,
) -> SemiJoin<I::IntoIter, J::IntoIter, F, G, L, How>
where
    I: IntoIterator,
    J: IntoIterator,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    SemiJoin::new(others.into_iter(), key, other_key, items.into_iter())
}

/// Yields the items that have no match among `others`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["ant", "wasp"] |> anti_join([3, 3], _.len(), id) |> to_vec), ["wasp"]);
/// ```
///
/// It holds only the distinct keys of `others`, and clones nothing.
#[doc(alias("not_exists", "except_by"))]
pub fn anti_join<I, J, K, L, How, F, G>(
    others: J,
    key: F,
    other_key: G,
    items: I,
) -> SemiJoin<I::IntoIter, J::IntoIter, F, G, L, How>
where
    I: IntoIterator,
    J: IntoIterator,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    semi_join(others, key, other_key, items).negated()
}

adaptor! {
    /// The iterator that [`group_join`] returns.
    pub struct GroupJoin<I, J, F, G, L, How, U = <J as Iterator>::Item> {
        items: Fuse<I>,
        key: F,
        others: Hashed<J, G, Rows<L, U>, How>,
    }
}

impl<I: Iterator, J: Iterator, F, G: FnMut(&J::Item) -> L, L, How> GroupJoin<I, J, F, G, L, How> {
    pub(crate) fn new(others: J, key: F, other_key: G, items: I) -> Self {
        Self { items: items.fuse(), key, others: Hashed::new(others, other_key) }
    }
}

one_for_one! {
    impl<I, J, F, G, K, L, How> DoubleEndedIterator for GroupJoin<I, J, F, G, L, How>
    where [
        I: Iterator, J: Iterator, F: Probing<I::Item, L, J::Item, Key = K>, G: FnMut(&J::Item) -> L,
        How: ProvesJoin<K, L> + ProvesClone<J::Item>
    ] {
        fn step(item in I, key, others) -> (I::Item, Vec<J::Item>) {
            let group = match others.table::<K>() {
                Rows::Unique(keys) => alone(key.find(&item, keys)),
                Rows::Grouped(keys, others) => within(others, key.find_group(&item, keys)),
            };
            (item, group.to_vec())
        }
    }
}

adaptor! {
    /// The iterator that [`semi_join`] and [`anti_join`] return.
    pub struct SemiJoin<I, J, F, G, L, How> {
        items: Fuse<I>,
        key: F,
        others: Hashed<J, G, Keys<L>, How>,
        keeps_matched: bool,
    }
}

impl<I: Iterator, J: Iterator, F, G: FnMut(&J::Item) -> L, L, How> SemiJoin<I, J, F, G, L, How> {
    pub(crate) fn new(others: J, key: F, other_key: G, items: I) -> Self {
        Self { items: items.fuse(), key, others: Hashed::new(others, other_key), keeps_matched: true }
    }

    pub(crate) fn negated(self) -> Self {
        Self { keeps_matched: !self.keeps_matched, ..self }
    }
}

one_or_none! {
    by sift;
    impl<I, J, F, G, K, L, How> DoubleEndedIterator for SemiJoin<I, J, F, G, L, How>
    where [I: Iterator, J: Iterator, F: Probing<I::Item, L, (), Key = K>, G: FnMut(&J::Item) -> L, How: ProvesJoin<K, L>] {
        fn step(item in I, key, others, keeps_matched) -> Option<I::Item> {
            (key.find(&item, others.table::<K>()).is_some() == *keeps_matched).then_some(item)
        }
    }
}
