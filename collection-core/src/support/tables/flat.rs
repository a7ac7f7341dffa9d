//! A hash table with each state beside its key, which is the shortest way from one to the other.

use super::{
    digest::{Digest, ShortHash},
    packed::PackedKeys,
};
use core::hash::Hasher;
use hashbrown::HashTable;

#[derive(Clone)]
pub(super) struct Flat<K, S> {
    table: HashTable<Entry<K, S>>,
    packed: PackedKeys,
}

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
        Self { table: HashTable::new(), packed: PackedKeys::default() }
    }
}

impl<K, S> Flat<K, S> {
    pub(super) fn len(&self) -> usize {
        self.table.len()
    }

    /// Text is compared after the search, since a closure that borrowed the digest would keep that in memory.
    #[inline(always)]
    pub(super) fn find(&self, key: &Digest, matches: impl Fn(&K) -> bool) -> Option<&Entry<K, S>> {
        let hash = ShortHash::of(key.finish());
        if !key.has_text() {
            return self.table.find(hash.widened(), |entry| matches(&entry.key));
        }
        let entry = self.table.find(hash.widened(), |entry| entry.hash == hash)?;
        if self.packed.confirms(entry.number as usize, key) || matches(&entry.key) {
            return Some(entry);
        }
        self.at(locate_colliding(&self.table, hash, matches)?)
    }

    /// Slower than [`find`](Self::find), but gives a position, which borrows nothing.
    #[inline(always)]
    pub(super) fn locate(&self, hash: ShortHash, matches: impl Fn(&K) -> bool) -> Option<usize> {
        self.table.find_bucket_index(hash.widened(), |entry| matches(&entry.key))
    }

    #[inline(always)]
    pub(super) fn at(&self, position: usize) -> Option<&Entry<K, S>> {
        self.table.get_bucket(position)
    }

    #[inline(always)]
    pub(super) fn find_state(
        &mut self,
        key: &Digest,
        matches: impl Fn(&K) -> bool,
        are_plain: fn() -> bool,
    ) -> Option<&mut S> {
        let hash = ShortHash::of(key.finish());
        if !key.has_text() {
            return Some(&mut self.table.find_mut(hash.widened(), |entry| matches(&entry.key))?.state);
        }
        let found = self.table.find_entry(hash.widened(), |entry| entry.hash == hash).ok()?;
        let number = found.get().number as usize;
        if !self.packed.confirms(number, key) {
            if !matches(&found.get().key) {
                let table = found.into_table();
                return Some(&mut table.get_bucket_mut(locate_colliding(table, hash, matches)?)?.state);
            }
            self.packed.repeat(number, key, are_plain);
        }
        Some(&mut found.into_mut().state)
    }

    pub(super) fn any_key(&self) -> Option<&K> {
        Some(&self.table.iter().next()?.key)
    }

    pub(super) fn entries(&mut self) -> impl Iterator<Item = &mut Entry<K, S>> {
        self.table.iter_mut()
    }

    /// Gives the key's number. If it is new, `start` makes its state, and it is packed at once.
    #[inline]
    pub(super) fn add(
        &mut self,
        (digest, key): (&Digest, K),
        are_equal: impl Fn(&K, &K) -> bool,
        are_plain: fn() -> bool,
        start: impl FnOnce() -> S,
    ) -> u32 {
        if let Some(known) = self.find(digest, |known| are_equal(known, &key)) {
            return known.number;
        }
        self.packed.add(self.len(), digest, are_plain);
        self.insert(ShortHash::of(digest.finish()), key, start()).number
    }

    /// The key has to be new.
    #[inline]
    pub(super) fn insert(&mut self, hash: ShortHash, key: K, state: S) -> &mut Entry<K, S> {
        let number = u32::try_from(self.len()).expect("a table holds fewer than 2^32 distinct keys");
        self.table.insert_unique(hash.widened(), Entry { key, state, number, hash }, Entry::hash).into_mut()
    }

    pub(super) fn reserve(&mut self, more: usize) {
        self.table.reserve(more, Entry::hash);
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_columns(self) -> (Vec<K>, Vec<S>) {
        let (length, mut ordered) = (self.len(), Vec::with_capacity(self.len()));
        for _ in 0..length {
            ordered.push(None);
        }
        for entry in self.table {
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

#[cold]
fn locate_colliding<K, S>(
    table: &HashTable<Entry<K, S>>,
    hash: ShortHash,
    matches: impl Fn(&K) -> bool,
) -> Option<usize> {
    table.find_bucket_index(hash.widened(), |entry| matches(&entry.key))
}
