//! What the sorts compare.

use crate::support::ranking::{Direction, is_unordered};
use std::{cmp::Ordering, marker::PhantomData};

/// How items of type `T` are sorted. What is moved about is an `Entry`, which may carry a key beside the item.
pub(super) trait Criterion<T> {
    type Entry;

    fn to_entry(&mut self, item: T) -> Self::Entry;
    fn to_item(entry: Self::Entry) -> T;
    fn is_unordered(&mut self, entry: &Self::Entry) -> bool;
    /// Never called on unordered entries.
    fn compare(&mut self, left: &Self::Entry, right: &Self::Entry) -> Ordering;
}

/// The part of a [`Criterion`] whose entries are the items themselves.
macro_rules! entries_are_items {
    () => {
        type Entry = T;

        fn to_entry(&mut self, item: T) -> T {
            item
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
}

/// Computes the key for each comparison.
#[derive(Clone)]
pub(super) struct ByKey<F, D>(pub(super) F, pub(super) PhantomData<D>);

impl<T, K: PartialOrd, F: FnMut(&T) -> K, D: Direction> Criterion<T> for ByKey<F, D> {
    entries_are_items!();

    fn is_unordered(&mut self, item: &T) -> bool {
        is_unordered(&self.0(item))
    }

    #[inline]
    fn compare(&mut self, left: &T, right: &T) -> Ordering {
        D::compare_ordered(&self.0(left), &self.0(right))
    }
}

/// Computes the key once per item.
#[derive(Clone)]
pub(super) struct ByStoredKey<F, D>(pub(super) F, pub(super) PhantomData<D>);

impl<T, K: PartialOrd, F: FnMut(&T) -> K, D: Direction> Criterion<T> for ByStoredKey<F, D> {
    type Entry = (K, T);

    fn to_entry(&mut self, item: T) -> (K, T) {
        (self.0(&item), item)
    }

    fn to_item((_, item): (K, T)) -> T {
        item
    }

    fn is_unordered(&mut self, (key, _): &(K, T)) -> bool {
        is_unordered(key)
    }

    #[inline]
    fn compare(&mut self, (left, _): &(K, T), (right, _): &(K, T)) -> Ordering {
        D::compare_ordered(left, right)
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
