//! One state for each key, while an aggregation runs.

use super::{map::Map, scatter::scatter};
use core::hash::{BuildHasher, Hash};
use foldhash::fast::RandomState;
use hashbrown::HashTable;

/// A [`Map`] would reach each state through an index. Here it lies beside its key, and the order is restored at the end.
pub(crate) struct StatesByKey<K, S> {
    entries: HashTable<Keyed<K, S>>,
    hasher: RandomState,
}

struct Keyed<K, S> {
    key: K,
    state: S,
    /// How many keys were seen before this one.
    place: usize,
}

impl<K: Hash + Eq, S> StatesByKey<K, S> {
    pub(crate) fn new() -> Self {
        Self { entries: HashTable::new(), hasher: RandomState::default() }
    }

    /// Calls `update` on the state for `key`, which `start` makes if the key is new.
    #[inline]
    pub(crate) fn update(&mut self, key: K, start: impl FnOnce() -> S, update: impl FnOnce(&mut S)) {
        let hash = self.hasher.hash_one(&key);
        update(match self.entries.find_mut(hash, |entry| entry.key == key) {
            Some(entry) => &mut entry.state,
            None => self.insert(hash, key, start()),
        });
    }

    /// Out of line, so that the loop over the items stays small.
    #[inline(never)]
    fn insert(&mut self, hash: u64, key: K, state: S) -> &mut S {
        let entry = Keyed { key, state, place: self.entries.len() };
        &mut self.entries.insert_unique(hash, entry, |entry| self.hasher.hash_one(&entry.key)).into_mut().state
    }

    #[cfg(feature = "rayon")]
    pub(crate) fn merge(&mut self, later: Self, merge: impl Fn(&mut S, S)) {
        for (key, state) in later.into_ordered() {
            let hash = self.hasher.hash_one(&key);
            match self.entries.find_mut(hash, |entry| entry.key == key) {
                Some(entry) => merge(&mut entry.state, state),
                None => _ = self.insert(hash, key, state),
            }
        }
    }

    pub(crate) fn finish<V>(self, finish: impl Fn(S) -> V) -> Map<K, V> {
        let mut results = Map::with_capacity_and_hasher(self.entries.len(), RandomState::default());
        self.into_ordered().for_each(|(key, state)| _ = results.insert(key, finish(state)));
        results
    }

    fn into_ordered(self) -> impl Iterator<Item = (K, S)> {
        let length = self.entries.len();
        let placed = self.entries.into_iter().map(|entry| (entry.place, (entry.key, entry.state)));
        scatter(length, placed).into_iter().flatten()
    }
}
