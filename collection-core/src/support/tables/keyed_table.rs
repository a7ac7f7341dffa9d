//! A hash table for membership tests, whose entries are found by a part borrowed from them.

use core::hash::{BuildHasher, Hash};
use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable, OccupiedEntry};

/// Unlike a `HashSet`, this needs no `Borrow` impl between what it stores and what is looked up, and it lets the
/// caller keep a value that turns out to be present. Every call on one table must pass the same `key_of`.
#[derive(Clone)]
pub struct KeyedTable<T> {
    entries: HashTable<T>,
    hasher: RandomState,
}

impl<T> KeyedTable<T> {
    pub(crate) fn new() -> Self {
        Self { entries: HashTable::new(), hasher: RandomState::default() }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    #[inline]
    pub(crate) fn find<K>(&mut self, key: &K, key_of: impl Fn(&T) -> &K) -> Option<OccupiedEntry<'_, T>>
    where
        K: Hash + Eq + ?Sized,
    {
        self.entries.find_entry(self.hasher.hash_one(key), |entry| key_of(entry) == key).ok()
    }

    #[inline]
    pub(crate) fn entry<K: Hash + Eq + ?Sized>(&mut self, key: &K, key_of: impl Fn(&T) -> &K) -> Entry<'_, T> {
        let hasher = &self.hasher;
        let rehash = |entry: &T| hasher.hash_one(key_of(entry));
        self.entries.entry(hasher.hash_one(key), |entry| key_of(entry) == key, rehash)
    }

    /// The entry for a table of whole keys, by a stand-in that hashes as the key does.
    #[inline]
    pub(crate) fn entry_like(&mut self, stand_in: &impl Hash, matches: impl Fn(&T) -> bool) -> Entry<'_, T>
    where
        T: Hash,
    {
        let hasher = &self.hasher;
        self.entries.entry(hasher.hash_one(stand_in), matches, |entry| hasher.hash_one(entry))
    }

    /// Stores `value`, or hands it back if its key is present.
    #[inline]
    pub(crate) fn insert<K: Hash + Eq + ?Sized>(&mut self, value: T, key_of: impl Fn(&T) -> &K) -> Result<(), T> {
        match self.entry(key_of(&value), &key_of) {
            Entry::Occupied(_) => Err(value),
            Entry::Vacant(slot) => {
                slot.insert(value);
                Ok(())
            }
        }
    }
}
