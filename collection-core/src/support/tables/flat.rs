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
    /// Of the keys that are [added](Self::add), by position, so that an entry and its row are fetched at the same time.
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
        let position = self.table.find_bucket_index(hash.widened(), |entry| entry.hash == hash)?;
        let entry = self.at(position)?;
        if self.packed.confirms(position, key) || matches(&entry.key) {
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

    /// Asks `matches` alone, and no packed copy.
    #[inline(always)]
    pub(super) fn find_state(&mut self, key: &Digest, matches: impl Fn(&K) -> bool) -> Option<&mut S> {
        Some(&mut self.table.find_mut(ShortHash::of(key.finish()).widened(), |entry| matches(&entry.key))?.state)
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
        self.packed.begin(digest, are_plain);
        self.insert((digest, key), start()).number
    }

    /// The key has to be new.
    #[inline(always)]
    pub(super) fn insert(&mut self, (digest, key): (&Digest, K), state: S) -> &mut Entry<K, S> {
        let number = u32::try_from(self.len()).expect("a table holds fewer than 2^32 distinct keys");
        if self.len() == self.table.capacity() {
            self.reserve(1);
        }
        let hash = ShortHash::of(digest.finish());
        let entry = self.table.insert_unique(hash.widened(), Entry { key, state, number, hash }, Entry::hash);
        self.packed.add(entry.bucket_index(), digest);
        entry.into_mut()
    }

    /// The table grows only here, where the packed keys follow their entries.
    #[inline(never)]
    pub(super) fn reserve(&mut self, more: usize) {
        if self.packed.rows() == 0 {
            return self.table.reserve(more, Entry::hash);
        }
        let before = self.positions();
        self.table.reserve(more, Entry::hash);
        self.packed.rearrange(&before, &self.positions());
    }

    /// Of the entries, by their numbers.
    #[inline(never)]
    fn positions(&self) -> Vec<usize> {
        let mut positions = vec![0; self.len()];
        for position in 0..self.table.num_buckets() {
            if let Some(entry) = self.at(position) {
                positions[entry.number as usize] = position;
            }
        }
        positions
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_columns(mut self) -> (Vec<K>, Vec<S>) {
        let (mut keys, mut states) = (Vec::with_capacity(self.len()), Vec::with_capacity(self.len()));
        for position in self.positions() {
            if let Ok(entry) = self.table.get_bucket_entry(position) {
                let Entry { key, state, .. } = entry.remove().0;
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

#[cfg(test)]
mod tests {
    use super::{Digest, Flat};

    #[test]
    fn packed_keys_follow_their_entries_as_the_table_grows() {
        let keys: Vec<_> = (0..100).map(|number| format!("key {number}")).collect();
        let (seed, mut flat) = (Default::default(), Flat::default());
        for key in &keys {
            flat.add((&Digest::of(&seed, key), key), PartialEq::eq, || true, || ());
        }
        let unaided = |key| flat.find(&Digest::of(&seed, key), |_| false).map(|entry| entry.number);
        assert!(keys.iter().map(unaided).eq((0..100).map(Some)));
    }
}
