//! A hash table with each state beside its key, which is the shortest way from one to the other.

use super::digest::ShortHash;
use hashbrown::hash_table::{self, HashTable};

#[derive(Clone)]
pub(super) struct Flat<K, S>(HashTable<Entry<K, S>>);

#[derive(Clone)]
pub(super) struct Entry<K, S> {
    key: K,
    pub(super) state: S,
    /// How many keys came before it.
    pub(super) number: u32,
    /// With this the table grows without hashing a key again.
    hash: ShortHash,
}

impl<K, S> Entry<K, S> {
    fn hash(&self) -> u64 {
        self.hash.widened()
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
    pub(super) fn locate(&self, hash: ShortHash, matches: impl Fn(&K) -> bool) -> Option<usize> {
        self.0.find_bucket_index(hash.widened(), |entry| matches(&entry.key))
    }

    #[inline(always)]
    pub(super) fn at(&self, bucket: usize) -> Option<&Entry<K, S>> {
        self.0.get_bucket(bucket)
    }

    #[inline(always)]
    pub(super) fn find_mut(&mut self, hash: ShortHash, matches: impl Fn(&K) -> bool) -> Option<&mut Entry<K, S>> {
        self.0.find_mut(hash.widened(), |entry| matches(&entry.key))
    }

    pub(super) fn any_key(&self) -> Option<&K> {
        Some(&self.0.iter().next()?.key)
    }

    pub(super) fn entries(&mut self) -> impl Iterator<Item = &mut Entry<K, S>> {
        self.0.iter_mut()
    }

    /// Gives the key's number. `start` makes its state if it is new.
    #[inline]
    pub(super) fn add(
        &mut self,
        hash: ShortHash,
        key: K,
        are_equal: impl Fn(&K, &K) -> bool,
        start: impl FnOnce() -> S,
    ) -> u32 {
        let number = self.next_number();
        match self.0.entry(hash.widened(), |entry| are_equal(&entry.key, &key), Entry::hash) {
            hash_table::Entry::Occupied(known) => known.get().number,
            hash_table::Entry::Vacant(place) => {
                place.insert(Entry { key, state: start(), number, hash });
                number
            }
        }
    }

    fn next_number(&self) -> u32 {
        u32::try_from(self.len()).expect("a table holds fewer than 2^32 distinct keys")
    }

    /// The key has to be new.
    #[inline]
    pub(super) fn insert(&mut self, hash: ShortHash, key: K, state: S) -> &mut Entry<K, S> {
        let number = self.next_number();
        self.0.insert_unique(hash.widened(), Entry { key, state, number, hash }, Entry::hash).into_mut()
    }

    pub(super) fn reserve(&mut self, more: usize) {
        self.0.reserve(more, Entry::hash);
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_columns(self) -> (Vec<K>, Vec<S>) {
        let (length, mut ordered) = (self.len(), Vec::with_capacity(self.len()));
        for _ in 0..length {
            ordered.push(None);
        }
        for entry in self.0 {
            ordered[entry.number as usize] = Some((entry.key, entry.state));
        }
        let (mut keys, mut states) = (Vec::with_capacity(length), Vec::with_capacity(length));
        for entry in &mut ordered {
            if let Some((key, state)) = entry.take() {
                keys.push(key);
                states.push(state);
            }
        }
        (keys, states)
    }
}
