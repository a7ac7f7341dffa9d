//! The distinct keys in first-seen order. A key's *number* is its place among them.

use super::{
    dense::{DenseNumbers, Span},
    digest::{Digest, ShortHash},
    hash_key::HashKey,
    hashed::HashedNumbers,
    packed::PackedKeys,
    plain::is_plain,
    viewed_key::{Memory, View},
};
use core::{
    hash::{Hash, Hasher},
    mem,
};
use foldhash::fast::RandomState;

/// So many searches go through the keys one by one, which spares a short input the index.
const SCANS: u8 = 16;
/// Fewer keys than this are not worth an array of their own.
const FEWEST_DENSE: u32 = 32;
/// Keys are packed once this many repeats have been compared the slow way, and one more for each key to pack.
const REPEATS_BEFORE_PACKING: usize = 256;

/// The keys, and an index to their numbers.
///
/// A stored value may have more to it than its key, which `key_of` borrows. Every call must pass the same `key_of`.
#[derive(Clone)]
pub struct Numbering<K> {
    keys: Vec<K>,
    seed: RandomState,
    /// Until this is zero, there is no index.
    scans_left: u8,
    /// The span of the keys that hash as an integer.
    span: Span,
    dense: DenseNumbers,
    /// The keys that are not in `dense`.
    hashed: HashedNumbers,
    packed: PackedKeys,
    /// Repeats since keys were last packed, or `None` if they turned out not to be plain.
    slow_repeats: Option<usize>,
}

/// Where a key belongs.
#[derive(Clone, Copy)]
pub(crate) struct Address {
    pub(super) hash: u64,
    integer: Option<i64>,
}

impl Address {
    #[inline(always)]
    pub(super) fn of(key: &Digest) -> Self {
        Self { hash: key.finish(), integer: key.integer() }
    }
}

impl<K> Default for Numbering<K> {
    #[inline]
    fn default() -> Self {
        Self {
            keys: Vec::new(),
            seed: RandomState::default(),
            scans_left: SCANS,
            span: Span::EMPTY,
            dense: DenseNumbers::default(),
            hashed: HashedNumbers::default(),
            packed: PackedKeys::default(),
            slow_repeats: Some(0),
        }
    }
}

impl<K> Numbering<K> {
    pub(crate) fn len(&self) -> usize {
        self.keys.len()
    }

    pub(crate) fn into_keys(self) -> Vec<K> {
        self.keys
    }

    #[inline(always)]
    pub(super) fn digest(&self, key: &(impl Hash + ?Sized)) -> Digest {
        Digest::of(&self.seed, key)
    }

    /// The number of the key that has this digest and `matches`, or else the address at which to [`insert`](Self::insert) it.
    #[inline(always)]
    pub(super) fn search<Q: Hash + ?Sized>(
        &mut self,
        digest: &Digest,
        matches: impl Fn(&K) -> bool,
        key_of: impl Fn(&K) -> &Q,
    ) -> Result<usize, Address> {
        if let Some(number) = digest.integer().and_then(|integer| self.dense.get(integer))
            && matches(&self.keys[number])
        {
            return Ok(number);
        }
        let address = Address::of(digest);
        let hash = ShortHash::of(address.hash);
        if let Some(number) = self.hashed.first(hash) {
            if self.packed.confirms(number, digest) {
                return Ok(number);
            }
            if matches(&self.keys[number]) {
                if let Some(words) = digest.packed() {
                    self.note_slow_repeat(words.len(), key_of);
                }
                return Ok(number);
            }
        } else if self.scans_left == 0 {
            return Err(address);
        }
        self.search_slowly(hash, matches, key_of).ok_or(address)
    }

    /// For the first few searches, and for keys whose hashes collide.
    #[cold]
    fn search_slowly<Q: Hash + ?Sized>(
        &mut self,
        hash: ShortHash,
        matches: impl Fn(&K) -> bool,
        key_of: impl Fn(&K) -> &Q,
    ) -> Option<usize> {
        if self.scans_left == 0 {
            return self.hashed.find(hash, |number| matches(&self.keys[number]));
        }
        self.scans_left -= 1;
        if self.scans_left == 0 {
            self.start_index(key_of);
        }
        self.keys.iter().position(matches)
    }

    /// Adds a key that [`search`](Self::search) has just missed, and returns its number.
    #[inline(never)]
    pub(crate) fn insert<Q: Hash + ?Sized>(&mut self, address: Address, key: K, key_of: impl Fn(&K) -> &Q) -> usize {
        let number = self.keys.len();
        assert!(number < u32::MAX as usize, "a table holds at most {} distinct keys", u32::MAX);
        push_sparingly(&mut self.keys, key);
        if self.scans_left == 0 {
            self.index(address, number as u32, key_of);
        }
        number
    }

    #[inline(always)]
    fn index<Q: Hash + ?Sized>(&mut self, address: Address, number: u32, key_of: impl Fn(&K) -> &Q) {
        if let Some(integer) = address.integer {
            self.span = self.span.with(integer);
            if number >= FEWEST_DENSE && self.dense.widen(integer, self.span, number as usize) {
                for moved in mem::take(&mut self.hashed).into_numbers() {
                    self.place(Address::of(&self.digest(key_of(&self.keys[moved as usize]))), moved);
                }
            }
        }
        self.place(address, number);
    }

    #[inline(always)]
    fn place(&mut self, address: Address, number: u32) {
        if !address.integer.is_some_and(|integer| self.dense.try_insert(integer, number)) {
            self.hashed.insert(ShortHash::of(address.hash), number);
        }
    }

    #[cold]
    fn start_index<Q: Hash + ?Sized>(&mut self, key_of: impl Fn(&K) -> &Q) {
        self.scans_left = 0;
        self.hashed = HashedNumbers::with_capacity(2 * self.keys.len());
        for number in 0..self.keys.len() {
            self.index(Address::of(&self.digest(key_of(&self.keys[number]))), number as u32, &key_of);
        }
    }

    /// Packing waits for repeats, so that it costs neither a short input, nor one in which most keys are new.
    #[inline(always)]
    fn note_slow_repeat<Q: Hash + ?Sized>(&mut self, width: usize, key_of: impl Fn(&K) -> &Q) {
        if let Some(repeats) = &mut self.slow_repeats {
            *repeats += 1;
            if *repeats % REPEATS_BEFORE_PACKING == 0 {
                self.pack_if_due(width, key_of);
            }
        }
    }

    #[cold]
    fn pack_if_due<Q: Hash + ?Sized>(&mut self, width: usize, key_of: impl Fn(&K) -> &Q) {
        let unpacked = &self.keys[self.packed.len()..];
        if self.slow_repeats <= Some(unpacked.len()) {
            return;
        }
        if self.packed.len() == 0 {
            if !is_plain::<Q>() {
                self.slow_repeats = None;
                return;
            }
            self.packed = PackedKeys::new(width);
        }
        self.packed.extend(unpacked.iter().map(|key| Digest::of(&self.seed, key_of(key))));
        self.slow_repeats = Some(0);
    }

    /// The number of the stored value whose key equals `key`, or else the address for one.
    #[inline(always)]
    pub(crate) fn search_by<Q: Hash + Eq + ?Sized>(
        &mut self,
        key: &Q,
        key_of: impl Fn(&K) -> &Q,
    ) -> Result<usize, Address> {
        self.search(&self.digest(key), |stored| key_of(stored) == key, &key_of)
    }

    /// Stores `value`, or hands it back with the number of its key if that is present.
    #[inline(always)]
    pub(crate) fn add<Q: Hash + Eq + ?Sized>(
        &mut self,
        value: K,
        key_of: impl Fn(&K) -> &Q,
    ) -> Result<usize, (usize, K)> {
        match self.search_by(key_of(&value), &key_of) {
            Ok(number) => Err((number, value)),
            Err(address) => Ok(self.insert(address, value, &key_of)),
        }
    }
}

impl<K: HashKey> Numbering<K> {
    /// Takes keys that are known to differ. There must be none yet.
    pub(super) fn start_with(&mut self, keys: Vec<K>) {
        self.keys = keys;
        self.start_index(itself);
    }

    /// The number of the key, which is made and kept if it is new.
    #[inline(always)]
    pub(super) fn number_of_view(&mut self, view: impl View<Kept = K> + Hash) -> usize {
        let found = self.search(&self.digest(&view), |kept| view.matches(kept), itself);
        found.unwrap_or_else(|address| self.insert(address, view.keep(), itself))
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
