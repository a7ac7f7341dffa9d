//! The distinct keys in first-seen order. A key's *number* is its place among them.

use super::{
    dense::{DenseNumbers, Span},
    digest::Digest,
    hash_key::HashKey,
    packed::PackedKeys,
    plain::is_plain,
    viewed_key::{Memory, View},
};
use core::hash::{Hash, Hasher};
use foldhash::fast::RandomState;
use hashbrown::HashTable;

/// So many searches go through the keys one by one, which spares a short input the index.
const SCANS: u8 = 16;
/// Fewer keys than this are not worth an array of their own.
const FEWEST_DENSE: usize = 32;
/// Keys are packed once this many repeats have been compared the slow way, and one more for each key to pack.
const REPEATS_BEFORE_PACKING: usize = 256;

/// The keys, and an index that holds only their numbers, so that it is small and grows without reading them.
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
    hashed: HashTable<Slot>,
    packed: PackedKeys,
    /// Repeats since keys were last packed, or `None` if they turned out not to be plain.
    slow_repeats: Option<usize>,
}

#[derive(Clone, Copy)]
struct Slot {
    hash: ShortHash,
    number: u32,
}

/// Half of a hash, which is enough to grow the table, and to pass over nearly all other keys without reading them.
#[derive(Clone, Copy, PartialEq)]
struct ShortHash(u32);

impl ShortHash {
    /// The table takes a place from the low bits and a tag from the high ones, so both have to vary.
    #[inline(always)]
    fn widened(self) -> u64 {
        u64::from(self.0) << 32 | u64::from(self.0)
    }
}

/// Where a key belongs.
#[derive(Clone, Copy)]
pub(crate) struct Address {
    hash: ShortHash,
    integer: Option<i64>,
}

impl Address {
    #[inline(always)]
    fn of(key: &Digest) -> Self {
        Self { hash: ShortHash(key.finish() as u32), integer: key.integer() }
    }
}

impl<K> Default for Numbering<K> {
    fn default() -> Self {
        Self {
            keys: Vec::new(),
            seed: RandomState::default(),
            scans_left: SCANS,
            span: Span::EMPTY,
            dense: DenseNumbers::default(),
            hashed: HashTable::new(),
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

    /// The number of the key that `sought` stands for, or else the address at which to [`insert`](Self::insert) it.
    #[inline(always)]
    pub(crate) fn search<Q: Hash + ?Sized>(
        &mut self,
        sought: &(impl Hash + ?Sized),
        matches: impl Fn(&K) -> bool,
        key_of: impl Fn(&K) -> &Q,
    ) -> Result<usize, Address> {
        let digest = Digest::of(&self.seed, sought);
        if let Some(number) = digest.integer().and_then(|integer| self.dense.get(integer))
            && matches(&self.keys[number])
        {
            return Ok(number);
        }
        let address = Address::of(&digest);
        let has_hash = |slot: &Slot| slot.hash == address.hash;
        // The first key with the hash is all but surely the one. Comparing it out here keeps the search small.
        if let Some(slot) = self.hashed.find(address.hash.widened(), has_hash) {
            let number = slot.number as usize;
            if self.packed.confirms(number, &digest) {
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
        self.search_slowly(address, matches, key_of).ok_or(address)
    }

    /// For the first few searches, and for keys whose hashes collide.
    #[cold]
    fn search_slowly<Q: Hash + ?Sized>(
        &mut self,
        Address { hash, .. }: Address,
        matches: impl Fn(&K) -> bool,
        key_of: impl Fn(&K) -> &Q,
    ) -> Option<usize> {
        if self.scans_left == 0 {
            let is_sought = |slot: &Slot| slot.hash == hash && matches(&self.keys[slot.number as usize]);
            return self.hashed.find(hash.widened(), is_sought).map(|slot| slot.number as usize);
        }
        self.scans_left -= 1;
        if self.scans_left == 0 {
            self.index_anew(key_of);
        }
        self.keys.iter().position(matches)
    }

    /// Adds a key that [`search`](Self::search) has just missed, and returns its number.
    #[inline(never)]
    pub(crate) fn insert<Q: Hash + ?Sized>(&mut self, address: Address, key: K, key_of: impl Fn(&K) -> &Q) -> usize {
        let number = self.keys.len();
        assert!(number < u32::MAX as usize, "a table holds at most {} distinct keys", u32::MAX);
        push_sparingly(&mut self.keys, key);
        if let Some(integer) = address.integer {
            self.span = self.span.with(integer);
            if number >= FEWEST_DENSE
                && !self.dense.covers(integer)
                && let Some(wider) = DenseNumbers::around(self.span, self.keys.len())
            {
                self.dense = wider;
                self.index_anew(key_of);
                return number;
            }
        }
        if self.scans_left == 0 {
            self.index(address, number as u32);
        }
        number
    }

    #[inline(always)]
    fn index(&mut self, Address { hash, integer }: Address, number: u32) {
        if !integer.is_some_and(|integer| self.dense.try_insert(integer, number)) {
            self.hashed.insert_unique(hash.widened(), Slot { hash, number }, |slot| slot.hash.widened());
        }
    }

    /// `dense` has to be empty.
    #[cold]
    fn index_anew<Q: Hash + ?Sized>(&mut self, key_of: impl Fn(&K) -> &Q) {
        self.hashed = HashTable::new();
        for number in 0..self.keys.len() {
            self.index(Address::of(&Digest::of(&self.seed, key_of(&self.keys[number]))), number as u32);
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
        self.search(key, |stored| key_of(stored) == key, &key_of)
    }

    /// Stores `value`, or hands it back if its key is present. Either way, it gives the key's number.
    #[inline(always)]
    pub(crate) fn number_by<Q: Hash + Eq + ?Sized>(&mut self, value: K, key_of: impl Fn(&K) -> &Q) -> Numbered<K> {
        match self.search_by(key_of(&value), &key_of) {
            Ok(number) => Numbered { number, is_new: false, spare: Some(value) },
            Err(address) => Numbered { number: self.insert(address, value, &key_of), is_new: true, spare: None },
        }
    }
}

/// The `key_of` for a value that is all key.
#[inline(always)]
pub(crate) fn itself<K>(key: &K) -> &K {
    key
}

/// What a [`Numbering`] says to a key.
pub struct Numbered<K> {
    pub(crate) number: usize,
    pub(crate) is_new: bool,
    /// The key that was looked up, if it had been made and was not kept. The caller chooses when it is dropped.
    pub(crate) spare: Option<K>,
}

impl<K: HashKey, V: View<Kept = K> + Hash> Memory<V> for Numbering<K> {
    type Answer = Numbered<K>;

    #[inline(always)]
    fn look_up(&mut self, view: V) -> Numbered<K> {
        match self.search(&view, |kept| view.matches(kept), itself) {
            Ok(number) => Numbered { number, is_new: false, spare: V::IS_MADE.then(|| view.keep()) },
            Err(address) => Numbered { number: self.insert(address, view.keep(), itself), is_new: true, spare: None },
        }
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
