//! The one rule by which sorts, minima and maxima rank values.
//!
//! A value that cannot be compared with itself (NaN, or anything that holds one) is *unordered*. Unordered values tie
//! with each other and come after all others, in both directions. Among ties the earlier wins.

use core::cmp::Ordering;

/// Marks a branch as rare. It stands in for `core::hint::cold_path`, which Rust 1.88 lacks.
#[cold]
#[inline]
pub(crate) fn cold_path() {}

#[inline]
pub(crate) fn is_unordered<K: PartialOrd + ?Sized>(key: &K) -> bool {
    key.partial_cmp(key).is_none()
}

pub(crate) trait Direction {
    /// Compares two keys, neither of which is unordered.
    fn compare_ordered<K: PartialOrd + ?Sized>(left: &K, right: &K) -> Ordering;

    /// Whether `left` comes strictly before `right`.
    #[inline]
    fn precedes<K: PartialOrd + ?Sized>(left: &K, right: &K) -> bool {
        if is_unordered(left) || is_unordered(right) {
            cold_path();
            return !is_unordered(left);
        }
        Self::compare_ordered(left, right).is_lt()
    }

    /// A total order on any keys.
    #[cfg(feature = "std")]
    #[inline]
    fn compare<K: PartialOrd + ?Sized>(left: &K, right: &K) -> Ordering {
        match (is_unordered(left), is_unordered(right)) {
            (false, false) => Self::compare_ordered(left, right),
            (left, right) => left.cmp(&right),
        }
    }

    /// The keyed item that ranks first.
    #[cfg(feature = "rayon")]
    #[inline(always)]
    fn winner<K: PartialOrd, T>(earlier: (K, T), later: (K, T)) -> (K, T) {
        if Self::precedes(&later.0, &earlier.0) {
            // A branch lets the next comparison start before this one ends, which a conditional move would not.
            cold_path();
            later
        } else {
            earlier
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Ascending;

#[derive(Clone, Copy)]
pub(crate) struct Descending;

impl Direction for Ascending {
    #[inline]
    fn compare_ordered<K: PartialOrd + ?Sized>(left: &K, right: &K) -> Ordering {
        left.partial_cmp(right).unwrap_or(Ordering::Equal)
    }
}

impl Direction for Descending {
    #[inline]
    fn compare_ordered<K: PartialOrd + ?Sized>(left: &K, right: &K) -> Ordering {
        Ascending::compare_ordered(right, left)
    }
}
