//! The one rule by which sorts, minima and maxima rank values.
//!
//! A value that cannot be compared with itself (NaN, or anything that holds one) is *unordered*. Unordered values tie
//! with each other and come after all others, in both directions. Among ties the earlier wins.

use core::cmp::Ordering;

/// Marks a branch as rare. It stands in for `core::hint::cold_path`, which Rust 1.88 lacks.
#[cold]
#[inline]
pub(crate) fn cold_path() {}

#[cfg(feature = "std")]
#[inline]
pub(crate) fn is_unordered<K: PartialOrd + ?Sized>(key: &K) -> bool {
    key.partial_cmp(key).is_none()
}

pub trait Direction {
    /// The two sides in the order in which ascending ranks compare them.
    fn arrange<E>(left: E, right: E) -> (E, E);

    /// Compares two entries, neither of which is unordered.
    #[inline]
    fn compare_ordered_by<E>(relate: impl FnOnce(E, E) -> Option<Ordering>, left: E, right: E) -> Ordering {
        let (left, right) = Self::arrange(left, right);
        relate(left, right).unwrap_or(Ordering::Equal)
    }

    /// Whether `left` comes strictly before `right`.
    #[inline]
    fn precedes_by<E: Copy>(mut relate: impl FnMut(E, E) -> Option<Ordering>, left: E, right: E) -> bool {
        if relate(left, left).is_none() || relate(right, right).is_none() {
            cold_path();
            return relate(left, left).is_some();
        }
        Self::compare_ordered_by(relate, left, right).is_lt()
    }

    /// A total order on any entries.
    #[inline]
    fn compare_by<E: Copy>(mut relate: impl FnMut(E, E) -> Option<Ordering>, left: E, right: E) -> Ordering {
        match (relate(left, left).is_none(), relate(right, right).is_none()) {
            (false, false) => Self::compare_ordered_by(relate, left, right),
            (left, right) => left.cmp(&right),
        }
    }

    #[cfg(feature = "std")]
    #[inline]
    fn compare_ordered<K: PartialOrd + ?Sized>(left: &K, right: &K) -> Ordering {
        Self::compare_ordered_by(K::partial_cmp, left, right)
    }

    #[inline]
    fn precedes<K: PartialOrd + ?Sized>(left: &K, right: &K) -> bool {
        Self::precedes_by(K::partial_cmp, left, right)
    }

    #[inline]
    fn compare<K: PartialOrd + ?Sized>(left: &K, right: &K) -> Ordering {
        Self::compare_by(K::partial_cmp, left, right)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Ascending;

#[derive(Clone, Copy, Debug)]
pub struct Descending;

impl Direction for Ascending {
    #[inline(always)]
    fn arrange<E>(left: E, right: E) -> (E, E) {
        (left, right)
    }
}

impl Direction for Descending {
    #[inline(always)]
    fn arrange<E>(left: E, right: E) -> (E, E) {
        (right, left)
    }
}
