//! The join that also yields the others that no item matched.

use super::{
    hashed::{Hashed, Table},
    matches::Matches,
};
use crate::support::iteration::{
    adaptors::adaptor,
    size_hint::{self, SizeHint},
};
use crate::support::tables::{
    join::{join_row::JoinRow, key::JoinKey, probing::Probing, rows::Rows},
    scatter::scatter,
};
use crate::support::typing::proofs::{ProvesClone, ProvesJoin};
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
    I: IntoIterator<Item: JoinRow>,
    J: IntoIterator<Item: JoinRow>,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&J::Item) -> L,
    K: JoinKey<L, How>,
{
    FullJoin::new(others.into_iter(), key, other_key, items.into_iter())
}

/// The others, each with its position, and for each position whether an item has matched it.
#[derive(Clone)]
struct Marked<L, U> {
    rows: Rows<L, (usize, U)>,
    matched: Vec<bool>,
}

impl<L, U> Default for Marked<L, U> {
    fn default() -> Self {
        Self { rows: Rows::default(), matched: Vec::new() }
    }
}

impl<L, U> Table<L, U> for Marked<L, U> {
    fn fill<K: JoinKey<L, How>, How>(others: impl Iterator<Item = U>, mut other_key: impl FnMut(&U) -> L) -> Self {
        let rows = Rows::fill::<K, How>(others.enumerate(), |(_, other)| other_key(other));
        Self { matched: vec![false; rows.len()], rows }
    }
}

impl<L, U> Marked<L, U> {
    fn into_unmatched(self) -> vec::IntoIter<U> {
        let (mut positions, mut others) = (Vec::new(), Vec::new());
        self.rows.for_each_other(|(position, other)| {
            if !self.matched[position] {
                positions.push(position);
                others.push(other);
            }
        });
        scatter(self.matched.len(), &positions, others).into_iter()
    }
}

#[inline]
fn mark_and_clone<U: Clone>(matched: &mut [bool], row: Option<&(usize, U)>) -> Option<U> {
    let (position, other) = row?;
    matched[*position] = true;
    Some(other.clone())
}

adaptor! {
    /// The iterator that [`full_join`] returns.
    pub struct FullJoin<I, J, F, G, L, How, T = <I as Iterator>::Item, U = <J as Iterator>::Item> {
        matches: Matches<I, T, F>,
        others: Hashed<J, G, Marked<L, U>, How>,
        /// `Some` once the items have ended.
        unmatched: Option<vec::IntoIter<U>>,
    }
}

impl<I: Iterator, J: Iterator, F, G: FnMut(&J::Item) -> L, L, How> FullJoin<I, J, F, G, L, How> {
    pub(crate) fn new(others: J, key: F, other_key: G, items: I) -> Self {
        Self { matches: Matches::new(key, items), others: Hashed::new(others, other_key), unmatched: None }
    }
}

impl<I, J, F, G, K, L, How> Iterator for FullJoin<I, J, F, G, L, How>
where
    I: Iterator,
    J: Iterator,
    F: Probing<I::Item, L, (usize, J::Item), Key = K>,
    G: FnMut(&J::Item) -> L,
    How: ProvesJoin<K, L> + ProvesClone<I::Item> + ProvesClone<J::Item>,
{
    type Item = (Option<I::Item>, Option<J::Item>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.unmatched.is_none() {
            let table = self.others.table::<K>();
            if let Some((item, row)) = self.matches.next(&table.rows) {
                return Some((Some(item), mark_and_clone(&mut table.matched, row)));
            }
            self.unmatched = Some(mem::take(table).into_unmatched());
        }
        self.unmatched.as_mut()?.next().map(|other| (None, Some(other)))
    }

    fn size_hint(&self) -> SizeHint {
        let most = self.others.most(|table| table.rows.len());
        match &self.unmatched {
            Some(unmatched) => unmatched.size_hint(),
            None => size_hint::combine(self.matches.size_hint(1, most), (0, most), usize::checked_add),
        }
    }

    #[inline]
    fn fold<A, Fold: FnMut(A, Self::Item) -> A>(self, mut folded: A, mut f: Fold) -> A {
        let unmatched = match self.unmatched {
            Some(unmatched) => unmatched,
            None => {
                let mut table = self.others.into_table::<K>();
                folded = self.matches.fold(&table.rows, folded, |folded, item, row| {
                    f(folded, (Some(item), mark_and_clone(&mut table.matched, row)))
                });
                table.into_unmatched()
            }
        };
        unmatched.fold(folded, |folded, other| f(folded, (None, Some(other))))
    }
}
