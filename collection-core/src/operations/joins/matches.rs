//! The walk over items and their matches, which the joins that yield pairs share.

use crate::support::iteration::size_hint::{self, SizeHint};
use crate::support::tables::join::{
    key::JoinKey,
    probing::Probing,
    rows::{Rows, within},
};
use core::{iter::Fuse, ops::Range};

/// Every call on one walk must pass the same table. `T` is the item of `I`, so that the derive asks it to be `Clone`.
#[derive(Clone)]
pub(super) struct Matches<I, T, F> {
    items: Fuse<I>,
    key: F,
    /// The last item and the rows that it has yet to be paired with, of which there is at least one.
    pending: Option<(T, Range<usize>)>,
}

impl<I: Iterator<Item = T>, T, F> Matches<I, T, F> {
    pub(super) fn new(key: F, items: I) -> Self {
        Self { items: items.fuse(), key, pending: None }
    }
}

impl<I: Iterator<Item = T>, T: Clone, F> Matches<I, T, F> {
    /// The next item with its next match, or with `None` if it has none at all.
    #[inline]
    pub(super) fn next<'t, L, U, How>(&mut self, table: &'t Rows<L, U>) -> Option<(T, Option<&'t U>)>
    where
        F: Probing<T, L, U, Key: JoinKey<L, How>>,
    {
        let (keys, others) = match table {
            Rows::Unique(keys) => {
                let item = self.items.next()?;
                let other = self.key.find(&item, keys);
                return Some((item, other));
            }
            Rows::Grouped(keys, others) => (keys, others),
        };
        let (item, group) = match self.pending.take() {
            Some(pending) => pending,
            None => {
                let item = self.items.next()?;
                let group = self.key.find_group(&item, keys).cloned().unwrap_or_default();
                (item, group)
            }
        };
        if group.len() > 1 {
            self.pending = Some((item.clone(), group.start + 1..group.end));
        }
        Some((item, others[group].first()))
    }

    /// Folds what [`Self::next`] would return.
    #[inline]
    pub(super) fn fold<L, U, How, A>(
        mut self,
        table: &Rows<L, U>,
        start: A,
        mut f: impl FnMut(A, T, Option<&U>) -> A,
    ) -> A
    where
        F: Probing<T, L, U, Key: JoinKey<L, How>>,
    {
        match table {
            Rows::Unique(keys) => self.items.fold(start, |folded, item| {
                let other = self.key.find(&item, keys);
                f(folded, item, other)
            }),
            Rows::Grouped(keys, others) => {
                let start = match self.pending {
                    Some((item, group)) => fold_pairs(start, item, &others[group], &mut f),
                    None => start,
                };
                self.items.fold(start, |folded, item| {
                    let group = within(others, self.key.find_group(&item, keys));
                    fold_pairs(folded, item, group, &mut f)
                })
            }
        }
    }

    /// The hint for a join that yields `least` pairs for an item with no match.
    pub(super) fn size_hint(&self, least: usize, most_others: Option<usize>) -> SizeHint {
        let for_each_item = (least, most_others.map(|most| most.max(least)));
        let to_come = size_hint::combine(self.items.size_hint(), for_each_item, usize::checked_mul);
        size_hint::plus(to_come, self.pending.as_ref().map_or(0, |(_, group)| group.len()))
    }
}

/// The last match gets the item itself, so a single one takes no clone.
#[inline(always)]
fn fold_pairs<T: Clone, U, A>(
    mut folded: A,
    item: T,
    mut others: &[U],
    f: &mut impl FnMut(A, T, Option<&U>) -> A,
) -> A {
    while let [other, later @ ..] = others
        && !later.is_empty()
    {
        (folded, others) = (f(folded, item.clone(), Some(other)), later);
    }
    f(folded, item, others.first())
}
