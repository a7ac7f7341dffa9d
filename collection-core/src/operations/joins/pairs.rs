//! The joins that yield a pair for each match, and nothing for the others that have none.

use super::{hashed::Hashed, matches::Matches};
use crate::support::iteration::{adaptors::adaptor, size_hint::SizeHint};
use crate::support::tables::join::{join_row::JoinRow, key::JoinKey, probing::Probing, rows::Rows};
use crate::support::typing::proofs::{ProvesClone, ProvesJoin};

/// Yields `(item, other)` for each of `others` whose key matches the item's.
///
/// ```
/// # use collection_core::prelude::*;
/// let names = [(1, "one"), (2, "two"), (1, "uno")];
/// assert_eq!(pipe!([1, 3] |> inner_join(names, id, _.0) |> map(_.1.1) |> to_vec), ["one", "uno"]);
/// ```
#[doc(alias("hash_join", "equijoin"))]
pub fn inner_join<I, J, K, L, How, F, G>(
    others: J,
    key: F,
    other_key: G,
    items: I,
) -> InnerJoin<I::IntoIter, J::IntoIter, F, G, L, How>
where
    I: IntoIterator<Item: JoinRow>,
    J: IntoIterator<Item: JoinRow>,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    InnerJoin::new(others.into_iter(), key, other_key, items.into_iter())
}

/// Yields `(item, Some(other))` for each match, and `(item, None)` for an item that has none.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([1, 2] |> left_join([2, 3], id, id) |> to_vec), [(1, None), (2, Some(2))]);
/// ```
#[doc(alias("left_outer_join", "leftJoin"))]
pub fn left_join<I, J, K, L, How, F, G>(
    others: J,
    key: F,
    other_key: G,
    items: I,
) -> LeftJoin<I::IntoIter, J::IntoIter, F, G, L, How>
where
    I: IntoIterator<Item: JoinRow>,
    J: IntoIterator<Item: JoinRow>,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    LeftJoin::new(others.into_iter(), key, other_key, items.into_iter())
}

adaptor! {
    /// The iterator that [`inner_join`] returns.
    pub struct InnerJoin<I, J, F, G, L, How, T = <I as Iterator>::Item, U = <J as Iterator>::Item> {
        matches: Matches<I, T, F>,
        others: Hashed<J, G, Rows<L, U>, How>,
    }
}

impl<I: Iterator, J: Iterator, F, G: FnMut(&J::Item) -> L, L, How> InnerJoin<I, J, F, G, L, How> {
    pub(crate) fn new(others: J, key: F, other_key: G, items: I) -> Self {
        Self { matches: Matches::new(key, items), others: Hashed::new(others, other_key) }
    }
}

impl<I, J, F, G, K, L, How> Iterator for InnerJoin<I, J, F, G, L, How>
where
    I: Iterator,
    J: Iterator,
    F: Probing<I::Item, L, J::Item, Key = K>,
    G: FnMut(&J::Item) -> L,
    How: ProvesJoin<K, L> + ProvesClone<I::Item> + ProvesClone<J::Item>,
{
    type Item = (I::Item, J::Item);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let table = self.others.table::<K>();
        loop {
            if let (item, Some(other)) = self.matches.next(table)? {
                return Some((item, other.clone()));
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        self.matches.size_hint(0, self.others.most(Rows::len))
    }

    #[inline]
    fn fold<A, Fold: FnMut(A, Self::Item) -> A>(self, start: A, mut f: Fold) -> A {
        self.matches.fold(&self.others.into_table::<K>(), start, |folded, item, other| match other {
            Some(other) => f(folded, (item, other.clone())),
            None => folded,
        })
    }
}

adaptor! {
    /// The iterator that [`left_join`] returns.
    pub struct LeftJoin<I, J, F, G, L, How, T = <I as Iterator>::Item, U = <J as Iterator>::Item> {
        matches: Matches<I, T, F>,
        others: Hashed<J, G, Rows<L, U>, How>,
    }
}

impl<I: Iterator, J: Iterator, F, G: FnMut(&J::Item) -> L, L, How> LeftJoin<I, J, F, G, L, How> {
    pub(crate) fn new(others: J, key: F, other_key: G, items: I) -> Self {
        Self { matches: Matches::new(key, items), others: Hashed::new(others, other_key) }
    }
}

impl<I, J, F, G, K, L, How> Iterator for LeftJoin<I, J, F, G, L, How>
where
    I: Iterator,
    J: Iterator,
    F: Probing<I::Item, L, J::Item, Key = K>,
    G: FnMut(&J::Item) -> L,
    How: ProvesJoin<K, L> + ProvesClone<I::Item> + ProvesClone<J::Item>,
{
    type Item = (I::Item, Option<J::Item>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.matches.next(self.others.table::<K>()).map(|(item, other)| (item, other.cloned()))
    }

    fn size_hint(&self) -> SizeHint {
        self.matches.size_hint(1, self.others.most(Rows::len))
    }

    #[inline]
    fn fold<A, Fold: FnMut(A, Self::Item) -> A>(self, start: A, mut f: Fold) -> A {
        self.matches
            .fold(&self.others.into_table::<K>(), start, |folded, item, other| f(folded, (item, other.cloned())))
    }
}
