//! The walk over items and their matches, which the joins that yield pairs share.

use super::hashed::Hashed;
use crate::support::{
    join_key::JoinKey,
    join_table::{Beside, Rows},
    size_hint::{self, SizeHint},
};
use core::iter::Fuse;

/// `T` and `U` are the items of `I` and `J`. They are parameters so that the derive asks for them to be `Clone`.
#[derive(Clone)]
pub(super) struct Matches<I, J, F, G, T, U, L, How> {
    items: Fuse<I>,
    key: F,
    others: Hashed<J, G, Rows<L, U>, How>,
    /// The matches that the last item has left.
    pending: Beside<T>,
}

impl<I, J, F, G, T, U, K, L, How> Matches<I, J, F, G, T, U, L, How>
where
    I: Iterator<Item = T>,
    J: Iterator<Item = U>,
    F: FnMut(&T) -> K,
    G: FnMut(&U) -> L,
    T: Clone,
    U: Clone,
    K: JoinKey<L, How>,
{
    pub(super) fn new(others: J, key: F, other_key: G, items: I) -> Self {
        Self { items: items.fuse(), key, others: Hashed::new(others, other_key), pending: Beside::ENDED }
    }

    #[inline]
    pub(super) fn table(&mut self) -> &mut Rows<L, U> {
        self.others.table::<K>()
    }

    /// The next item with its next match, or with `None` if it has none at all. `on_row` is told the row of a match.
    #[inline]
    pub(super) fn next(&mut self, on_row: impl FnOnce(usize)) -> Option<(T, Option<U>)> {
        let table = self.others.table::<K>();
        let (item, row) = match self.pending.next() {
            Some(pair) => pair,
            None => {
                let item = self.items.next()?;
                let Some(rows) = table.find(&item, &mut self.key) else { return Some((item, None)) };
                if rows.start + 1 != rows.end {
                    self.pending = Beside::new(item.clone(), rows.start + 1..rows.end);
                }
                (item, rows.start)
            }
        };
        on_row(row);
        Some((item, Some(table.rows()[row].clone())))
    }

    /// Folds what [`Self::next`] would return, and hands back the table.
    #[inline]
    pub(super) fn fold<A>(
        mut self,
        start: A,
        mut on_row: impl FnMut(usize),
        mut f: impl FnMut(A, (T, Option<U>)) -> A,
    ) -> (A, Rows<L, U>) {
        let table = self.others.into_table::<K>();
        let mut pair = |(item, row): (T, usize)| {
            on_row(row);
            (item, Some(table.rows()[row].clone()))
        };
        let start = self.pending.map(&mut pair).fold(start, &mut f);
        let folded = self.items.fold(start, |folded, item| match table.find(&item, &mut self.key) {
            Some(rows) => Beside::new(item, rows).map(&mut pair).fold(folded, &mut f),
            None => f(folded, (item, None)),
        });
        (folded, table)
    }

    /// The hint for a join that yields `least` pairs for an item with no match.
    pub(super) fn size_hint(&self, least: usize) -> SizeHint {
        let for_each_item = (least, self.others.most().map(|most| most.max(least)));
        let to_come = size_hint::combine(self.items.size_hint(), for_each_item, usize::checked_mul);
        size_hint::combine(to_come, self.pending.size_hint(), usize::checked_add)
    }

    pub(super) fn most_others(&self) -> Option<usize> {
        self.others.most()
    }
}
