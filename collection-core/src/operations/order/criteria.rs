//! What the sorts compare.

use super::integers;
use crate::support::comparing::{
    compared_key::Rank,
    ranking::{Direction, is_unordered},
};
use std::{cmp::Ordering, marker::PhantomData};

/// How items of type `T` are sorted. What is moved about is an `Entry`, which may carry a key beside the item.
pub(super) trait Criterion<T> {
    type Entry;

    fn to_entry(&mut self, position: usize, item: T) -> Self::Entry;
    fn to_entries(&mut self, items: impl Iterator<Item = T>) -> Vec<Self::Entry>;
    fn to_item(entry: Self::Entry) -> T;
    fn is_unordered(&mut self, entry: &Self::Entry) -> bool;
    /// The result means nothing if an entry is unordered.
    fn compare(&mut self, left: &Self::Entry, right: &Self::Entry) -> Ordering;

    /// Sorts stably.
    fn sort(&mut self, entries: &mut [Self::Entry]) {
        entries.sort_by(|left, right| self.compare(left, right));
    }
}

/// The part of a [`Criterion`] whose entries are the items themselves.
macro_rules! entries_are_items {
    () => {
        type Entry = T;

        fn to_entry(&mut self, _position: usize, item: T) -> T {
            item
        }

        fn to_entries(&mut self, items: impl Iterator<Item = T>) -> Vec<T> {
            items.collect()
        }

        fn to_item(entry: T) -> T {
            entry
        }
    };
}

#[derive(Clone)]
pub(super) struct ByValue<D>(pub(super) PhantomData<D>);

impl<T: PartialOrd, D: Direction> Criterion<T> for ByValue<D> {
    entries_are_items!();

    fn is_unordered(&mut self, item: &T) -> bool {
        is_unordered(item)
    }

    #[inline]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        D::compare_ordered(left, right)
    }

    fn sort(&mut self, items: &mut [T]) {
        if !integers::try_sort(items) {
            items.sort_by(D::compare_ordered);
        } else if D::precedes(&1, &0) {
            items.reverse();
        }
    }
}

/// Computes the key for each comparison.
#[derive(Clone)]
pub(super) struct ByKey<F, D>(pub(super) F, pub(super) PhantomData<D>);

impl<T, F: Rank<T>, D: Direction> Criterion<T> for ByKey<F, D> {
    entries_are_items!();

    fn is_unordered(&mut self, item: &T) -> bool {
        let key = self.0.key(item);
        self.0.relate((&key, item), (&key, item)).is_none()
    }

    #[inline]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        let keys = (self.0.key(left), self.0.key(right));
        let (left, right) = D::arrange((&keys.0, left), (&keys.1, right));
        self.0.relate(left, right).unwrap_or(Ordering::Equal)
    }
}

/// Computes the key once per item.
#[derive(Clone)]
pub(super) struct ByStoredKey<F, D>(pub(super) F, pub(super) PhantomData<D>);

#[derive(Clone)]
pub(super) struct WithKey<K, T> {
    key: K,
    position: usize,
    item: T,
}

impl<K, T> WithKey<K, T> {
    #[inline(always)]
    fn parts(&self) -> (&K, &T) {
        (&self.key, &self.item)
    }

    /// Apart from its caller, so that sorts with different functions share it.
    fn restore_order(ties: &mut [Self]) {
        ties.sort_unstable_by_key(|entry| entry.position);
    }
}

impl<T, K, F: Rank<T, Key = K>, D: Direction> Criterion<T> for ByStoredKey<F, D> {
    type Entry = WithKey<K, T>;

    fn to_entry(&mut self, position: usize, item: T) -> WithKey<K, T> {
        WithKey { key: self.0.key(&item), position, item }
    }

    fn to_entries(&mut self, items: impl Iterator<Item = T>) -> Vec<WithKey<K, T>> {
        items.enumerate().map(|(position, item)| self.to_entry(position, item)).collect()
    }

    fn to_item(entry: WithKey<K, T>) -> T {
        entry.item
    }

    fn is_unordered(&mut self, entry: &WithKey<K, T>) -> bool {
        self.0.relate(entry.parts(), entry.parts()).is_none()
    }

    #[inline]
    fn compare(&mut self, left: &WithKey<K, T>, right: &WithKey<K, T>) -> Ordering {
        let (left, right) = D::arrange(left.parts(), right.parts());
        self.0.relate(left, right).unwrap_or(Ordering::Equal)
    }

    /// Entries this large sort faster in place than through a stable sort's buffer. Ties are put back in order
    /// afterwards, since a tie-break in the comparison would lose the shortcut that the sort takes on repeated keys.
    fn sort(&mut self, entries: &mut [WithKey<K, T>]) {
        entries.sort_unstable_by(|left, right| self.compare(left, right));
        for ties in entries.chunk_by_mut(|left, right| self.compare(left, right).is_eq()) {
            WithKey::restore_order(ties);
        }
    }
}

#[derive(Clone)]
pub(super) struct ByBorrowedKey<F, D>(pub(super) F, pub(super) PhantomData<D>);

impl<T, K: PartialOrd + ?Sized, F: FnMut(&T) -> &K, D: Direction> Criterion<T> for ByBorrowedKey<F, D> {
    entries_are_items!();

    fn is_unordered(&mut self, item: &T) -> bool {
        is_unordered(self.0(item))
    }

    #[inline]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        D::compare_ordered(self.0(left), self.0(right))
    }
}

#[derive(Clone)]
pub(super) struct ByComparator<F>(pub(super) F);

impl<T, F: FnMut(&T, &T) -> Ordering> Criterion<T> for ByComparator<F> {
    entries_are_items!();

    fn is_unordered(&mut self, _: &T) -> bool {
        false
    }

    #[inline]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        self.0(left, right)
    }
}
