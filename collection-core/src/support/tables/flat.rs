//! A hash table with each state beside its key, which is the shortest way from one to the other.

use hashbrown::{HashTable, hash_table::IntoIter};

/// Room for so many keys is made at once, which spares a short input two moves.
pub(super) const FIRST_KEYS: usize = 14;
/// The table takes a place from the low bits of a hash and a tag from the high ones, so these are free for a key's
/// number. Widening a `ShortHash` instead would make each search wait for a multiplication.
const NUMBER_BITS: u64 = 0xff_ffff << 32;

pub(super) struct Flat<K, S>(HashTable<Entry<K, S>>);

pub(super) struct Entry<K, S> {
    pub(super) key: K,
    pub(super) state: S,
    /// With the hash, the table grows without reading a key again.
    hash_and_number: u64,
}

impl<K, S> Entry<K, S> {
    #[inline(always)]
    pub(super) fn number(&self) -> usize {
        ((self.hash_and_number & NUMBER_BITS) >> 32) as usize
    }
}

impl<K, S> Default for Flat<K, S> {
    fn default() -> Self {
        Self(HashTable::new())
    }
}

impl<K, S> Flat<K, S> {
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    pub(super) fn find(&mut self, hash: u64, matches: impl Fn(&K) -> bool) -> Option<&mut S> {
        Some(&mut self.0.find_mut(hash & !NUMBER_BITS, |entry| matches(&entry.key))?.state)
    }

    /// The key has to be new, and its number below 2^24.
    #[inline(always)]
    pub(super) fn insert(&mut self, (hash, number): (u64, usize), key: K, state: S) -> &mut S {
        if self.0.is_empty() {
            self.0 = HashTable::with_capacity(FIRST_KEYS);
        }
        let hash = hash & !NUMBER_BITS;
        let entry = Entry { key, state, hash_and_number: hash | (number as u64) << 32 };
        &mut self.0.insert_unique(hash, entry, |entry| entry.hash_and_number & !NUMBER_BITS).into_mut().state
    }

    /// In no order.
    pub(super) fn into_entries(self) -> IntoIter<Entry<K, S>> {
        self.0.into_iter()
    }
}
