//! The join that also yields the others that no item matched.

use super::matches::Matches;
use crate::support::{
    adaptors::adaptor,
    join_key::JoinKey,
    size_hint::{self, SizeHint},
};
use std::{mem, vec};

/// Yields what [`left_join`](super::left_join) does with each item in `Some`, and then `(None, Some(other))` for each
/// of `others` that no item matched.
///
/// ```
/// # use collection_core::prelude::*;
/// let pairs = pipe!([1, 2] |> full_join([3, 2], id, id) |> to_vec);
/// assert_eq!(pairs, [(Some(1), None), (Some(2), Some(2)), (None, Some(3))]);
/// ```
#[doc(alias("outer_join", "full_outer_join"))]
pub fn full_join<I, J, K, L, How, F, G>(
    others: J,
    key: F,
    other_key: G,
    items: I,
) -> FullJoin<I::IntoIter, J::IntoIter, F, G, L, How>
where
    I: IntoIterator<Item: Clone>,
    J: IntoIterator<Item: Clone>,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    FullJoin {
        matches: Matches::new(others.into_iter(), key, other_key, items.into_iter()),
        matched: Vec::new(),
        unmatched: None,
    }
}

adaptor! {
    /// The iterator that [`full_join`] returns.
    pub struct FullJoin<I, J, F, G, L, How> where [I: Iterator, J: Iterator] {
        matches: Matches<I, J, F, G, I::Item, J::Item, L, How>,
        /// For each row of the table, whether an item has matched it.
        matched: Vec<bool>,
        /// `Some` once the items have ended.
        unmatched: Option<vec::IntoIter<J::Item>>,
    }
}

impl<I, J, F, G, K, L, How> Iterator for FullJoin<I, J, F, G, L, How>
where
    I: Iterator<Item: Clone>,
    J: Iterator<Item: Clone>,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    type Item = (Option<I::Item>, Option<J::Item>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.unmatched.is_none() {
            if self.matched.is_empty() {
                self.matched = vec![false; self.matches.table().rows().len()];
            }
            if let Some((item, other)) = self.matches.next(|row| self.matched[row] = true) {
                return Some((Some(item), other));
            }
            self.unmatched = Some(mem::take(self.matches.table()).into_others_but(&self.matched).into_iter());
        }
        self.unmatched.as_mut()?.next().map(|other| (None, Some(other)))
    }

    fn size_hint(&self) -> SizeHint {
        match &self.unmatched {
            Some(unmatched) => unmatched.size_hint(),
            None => size_hint::combine(self.matches.size_hint(1), (0, self.matches.most_others()), usize::checked_add),
        }
    }

    #[inline]
    fn fold<A, Fold: FnMut(A, Self::Item) -> A>(self, start: A, mut f: Fold) -> A {
        let Self { mut matches, mut matched, unmatched } = self;
        let (folded, unmatched) = match unmatched {
            Some(unmatched) => (start, unmatched),
            None => {
                matched.resize(matches.table().rows().len(), false);
                let step = |folded, (item, other)| f(folded, (Some(item), other));
                let (folded, table) = matches.fold(start, |row| matched[row] = true, step);
                (folded, table.into_others_but(&matched).into_iter())
            }
        };
        unmatched.fold(folded, |folded, other| f(folded, (None, Some(other))))
    }
}
