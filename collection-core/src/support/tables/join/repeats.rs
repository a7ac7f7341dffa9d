//! Gathering others whose keys repeat.

use super::{hashing::Hashing, keys::Keys, rows::Rows};
use crate::support::tables::scatter::deal;
use core::ops::Range;
use foldhash::fast::RandomState;

pub(super) struct Repeats<L, U> {
    /// Until the others are sorted, a range starts at its key's number, and only its length is final.
    keys: Keys<L, Range<usize>>,
    /// Each after the number of its key.
    others: Vec<(usize, U)>,
}

impl<L, U> Repeats<L, U> {
    /// Makes room for so many keys and others.
    pub(super) fn new(seed: RandomState, keys: usize, others: usize) -> Self {
        Self { keys: Keys::with_room_for(seed, keys), others: Vec::with_capacity(others) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn push<H: Hashing<L>>(&mut self, key: L, other: U) {
        let Some(group) = self.keys.get_mut::<H>(&key) else { return self.push_new::<H>(key, other) };
        group.end += 1;
        self.others.push((group.start, other));
    }

    /// In line, since the stores of a call would queue behind the last insertion's, which misses the cache.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn push_new<H: Hashing<L>>(&mut self, key: L, other: U) {
        let number = self.keys.hashed.len();
        self.keys.add::<H>(key, number..number + 1);
        self.others.push((number, other));
    }

    /// A counting sort, for which the counting has been done.
    #[inline(never)]
    pub(super) fn finish<H: Hashing<L>>(mut self) -> Rows<L, U> {
        let (mut next_places, mut taken) = (vec![0; self.keys.len()], 0);
        for (_, group) in &mut self.keys.hashed {
            next_places[group.start] = taken;
            *group = taken..taken + group.len();
            taken = group.end;
        }
        let others = deal(self.others.into_iter(), &mut next_places);
        Rows::Grouped(self.keys.settled::<H>(), others)
    }
}
