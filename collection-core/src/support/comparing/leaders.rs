//! The best few of the values seen so far.

use super::ranking::{Direction, is_unordered};
use crate::support::typing::state::state;
use std::{cmp::Ordering, collections::BinaryHeap, marker::PhantomData};

state! {
    /// A value with its key. Entries are ordered best first, and by `arrival` among ties.
    pub struct Entry<K, V, D> { key: K, arrival: u64, value: V, direction: PhantomData<D> }
}

impl<K: PartialOrd, V, D: Direction> Ord for Entry<K, V, D> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        D::compare_ordered(&self.key, &other.key).then(self.arrival.cmp(&other.arrival))
    }
}

impl<K: PartialOrd, V, D: Direction> PartialOrd for Entry<K, V, D> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<K: PartialOrd, V, D: Direction> PartialEq for Entry<K, V, D> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<K: PartialOrd, V, D: Direction> Eq for Entry<K, V, D> {}

state! {
    /// At most `n` entries. Once there are that many, the worst is the `bar`. It stands outside the heap, so that
    /// turning a key away, which is what happens to most, follows no pointer.
    pub struct Leaders<K, V, D> { bar: Option<Entry<K, V, D>>, ahead: BinaryHeap<Entry<K, V, D>>, arrivals: u64 }
}

impl<K: PartialOrd, V, D: Direction> Leaders<K, V, D> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { bar: None, ahead: BinaryHeap::new(), arrivals: 0 }
    }

    /// Calls `value` and keeps the result if `key` is among the best `n` so far. An unordered key never is.
    #[inline]
    pub(crate) fn offer(&mut self, n: usize, key: K, value: impl FnOnce() -> V) {
        let leads = self.bar.as_ref().map_or(n > 0, |bar| D::compare_ordered(&key, &bar.key).is_lt());
        if leads && !is_unordered(&key) {
            self.admit(n, Entry { key, arrival: self.arrivals, value: value(), direction: PhantomData });
            self.arrivals += 1;
        }
    }

    pub(crate) fn merge(&mut self, n: usize, later: Self) {
        for mut entry in later.ahead.into_iter().chain(later.bar) {
            entry.arrival += self.arrivals;
            if self.bar.as_ref().is_none_or(|bar| entry < *bar) {
                self.admit(n, entry);
            }
        }
        self.arrivals += later.arrivals;
    }

    /// Out of line, to keep the caller's loop small.
    #[inline(never)]
    fn admit(&mut self, n: usize, entry: Entry<K, V, D>) {
        if self.ahead.len() + 1 < n {
            return self.ahead.push(entry);
        }
        self.bar = Some(match self.ahead.peek_mut() {
            Some(mut worst) if entry < *worst => std::mem::replace(&mut *worst, entry),
            _ => entry,
        });
    }

    /// The keys and values, best first.
    pub(crate) fn into_ranked(self) -> impl Iterator<Item = (K, V)> {
        self.ahead.into_sorted_vec().into_iter().chain(self.bar).map(|entry| (entry.key, entry.value))
    }
}
