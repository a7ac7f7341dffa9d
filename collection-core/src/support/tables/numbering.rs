//! The distinct keys in first-seen order. A key's *number* is its place among them.

use super::{
    digest::Digest,
    hash_key::HashKey,
    index::{Address, Index, Indexed, SCANS},
    plain::{is_integer, is_plain},
    viewed_key::{Memory, View},
};
use core::{hash::Hash, marker::PhantomData, ops::Deref};
use foldhash::fast::RandomState;

/// The keys, and an index to their numbers.
///
/// A stored value may have more to it than its key, which `key_of` borrows. Every call must pass the same `key_of`.
#[derive(Clone)]
pub struct Numbering<K> {
    keys: Vec<K>,
    index: Index,
}

struct Stored<'a, K, F, Q: ?Sized>(&'a Vec<K>, F, PhantomData<Q>);

impl<K, F: Fn(&K) -> &Q, Q: Hash + ?Sized> Indexed for Stored<'_, K, F, Q> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn digest(&self, seed: &RandomState, number: usize) -> Digest {
        Digest::of(seed, self.1(&self.0[number]))
    }

    fn are_integers(&self) -> bool {
        is_integer::<Q>()
    }
}

impl<K, F, Q: ?Sized> Deref for Stored<'_, K, F, Q> {
    type Target = [K];

    #[inline(always)]
    fn deref(&self) -> &[K] {
        self.0
    }
}

impl<K> Default for Numbering<K> {
    #[inline]
    fn default() -> Self {
        Self { keys: Vec::new(), index: Index::default() }
    }
}

impl<K> Numbering<K> {
    pub(crate) fn len(&self) -> usize {
        self.keys.len()
    }

    pub(crate) fn into_keys(self) -> Vec<K> {
        self.keys
    }

    /// The number of the stored value whose key equals `key`, or else the address for one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn search_by<Q: Hash + Eq + ?Sized>(
        &mut self,
        key: &Q,
        key_of: impl Fn(&K) -> &Q + Copy,
    ) -> Result<usize, Address> {
        self.search(&self.digest(key), move |stored| key_of(stored) == key, key_of)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn digest(&self, key: &(impl Hash + ?Sized)) -> Digest {
        Digest::of(&self.index.seed, key)
    }

    #[inline(always)]
    pub(super) fn search<Q: Hash + ?Sized>(
        &mut self,
        digest: &Digest,
        matches: impl Fn(&K) -> bool,
        key_of: impl Fn(&K) -> &Q,
    ) -> Result<usize, Address> {
        self.index.search(digest, matches, Stored(&self.keys, key_of, PhantomData), is_plain::<Q>)
    }

    /// Adds a key that has just been missed, and returns its number. Out of line, so that the caller's loop stays small.
    #[inline(never)]
    pub(crate) fn insert<Q: Hash + ?Sized>(&mut self, address: Address, key: K, key_of: impl Fn(&K) -> &Q) -> usize {
        let number = self.keys.len();
        push_sparingly(&mut self.keys, key);
        self.index.insert(address, number, &Stored(&self.keys, key_of, PhantomData));
        number
    }

    /// Stores `value`, or hands it back with the number of its key if that is present.
    #[inline(always)]
    pub(crate) fn add<Q: Hash + Eq + ?Sized>(
        &mut self,
        value: K,
        key_of: impl Fn(&K) -> &Q + Copy,
    ) -> Result<usize, (usize, K)> {
        match self.search_by(key_of(&value), key_of) {
            Ok(number) => Err((number, value)),
            Err(address) => Ok(self.insert(address, value, key_of)),
        }
    }
}

impl<K: HashKey> Numbering<K> {
    /// Takes keys that are known to differ. There must be none yet.
    pub(super) fn start_with(&mut self, keys: Vec<K>) {
        self.keys = keys;
        self.index.start(&Stored(&self.keys, itself, PhantomData));
    }

    /// The number of the key, which is kept if it is new. For keys that are expected to repeat, so it is packed at once.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn number_of(&mut self, key: K) -> usize {
        let digest = self.digest(&key);
        self.search(&digest, |kept| *kept == key, itself).unwrap_or_else(|address| {
            self.index.packed.add_if_plain(self.keys.len(), &digest, is_plain::<K>);
            self.insert(address, key, itself)
        })
    }

    /// The number of the key, which is made and kept if it is new.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn number_of_view(&mut self, view: impl View<Kept = K> + Hash) -> usize {
        match self.search(&self.digest(&view), |kept| view.matches(kept), itself) {
            Ok(number) => number,
            Err(address) => self.insert(address, view.keep(), itself),
        }
    }
}

/// The `key_of` for a value that is all key.
#[inline(always)]
pub(crate) fn itself<K>(key: &K) -> &K {
    key
}

/// Says whether the key is new.
impl<K: HashKey, V: View<Kept = K> + Hash> Memory<V> for Numbering<K> {
    type Answer = bool;

    #[inline(always)]
    fn look_up(&mut self, view: V) -> bool {
        self.len() == self.number_of_view(view)
    }
}

/// Pushes, with room for a short input at once, and little to spare for a long one, whose memory moves by remapping.
#[inline]
pub(super) fn push_sparingly<T>(values: &mut Vec<T>, value: T) {
    const LONG: usize = 1 << 14;

    if values.len() == values.capacity() {
        values.reserve_exact(if values.len() < LONG { values.len().max(SCANS.into()) } else { values.len() / 2 });
    }
    values.push(value);
}
