//! Finds the numbers of keys by their digests.
//!
//! It holds no keys and is not generic. So all but its shortest paths are compiled once, with this crate.

use super::{
    dense::{DenseNumbers, Span},
    digest::{Digest, ShortHash},
    hashed::HashedNumbers,
    packed::PackedKeys,
};
use core::{mem, ops::Deref};
use foldhash::fast::RandomState;

/// So many searches go through the keys one by one, which spares a short input the index.
pub(super) const SCANS: u8 = 16;
/// Fewer keys than this are not worth an array of their own.
pub(super) const FEWEST_DENSE: usize = 32;
/// Packing waits for this many repeats, and for one for each key. So it costs neither a short input, nor one in which most
/// keys are new.
const REPEATS_BEFORE_PACKING: usize = 256;

/// The keys, for the rare steps that read them all.
pub(super) trait Indexed {
    fn len(&self) -> usize;

    fn digest(&self, seed: &RandomState, number: usize) -> Digest;

    fn are_integers(&self) -> bool;
}

#[derive(Clone)]
pub(super) struct Index {
    pub(super) seed: RandomState,
    /// Until this is zero, nothing is indexed.
    scans_left: u8,
    /// The span of the keys that hash as an integer.
    span: Span,
    dense: DenseNumbers,
    /// The keys are primitive integers, so a slot of `dense` names its key, which need not be read.
    is_exact: bool,
    /// The keys that are not in `dense`.
    hashed: HashedNumbers,
    /// By the numbers of the keys.
    pub(super) packed: PackedKeys,
    /// Keys that might have been packed, and have been found without that since the last packing.
    slow_repeats: usize,
}

/// Where a key belongs.
#[derive(Clone, Copy)]
pub(crate) struct Address {
    pub(super) hash: ShortHash,
    pub(super) integer: Option<i64>,
}

impl Address {
    #[inline(always)]
    pub(super) fn of(key: &Digest) -> Self {
        Self { hash: key.short_hash(), integer: key.integer() }
    }
}

impl Default for Index {
    #[inline]
    fn default() -> Self {
        Self {
            seed: RandomState::default(),
            scans_left: SCANS,
            span: Span::EMPTY,
            dense: DenseNumbers::default(),
            is_exact: false,
            hashed: HashedNumbers::default(),
            packed: PackedKeys::default(),
            slow_repeats: 0,
        }
    }
}

impl Index {
    /// The number of the key that has this digest and `matches`, or else the address at which to insert it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn search<K>(
        &mut self,
        digest: &Digest,
        matches: impl Fn(&K) -> bool,
        keys: impl Indexed + Deref<Target = [K]>,
        are_plain: fn() -> bool,
    ) -> Result<usize, Address> {
        if let Some(integer) = digest.integer()
            && let Some(slot) = self.dense.slot(integer)
        {
            // A key that the array covers is hashed only if another has taken its slot.
            let Some(number) = slot else { return Err(Address::of(digest)) };
            if self.is_exact || matches(&keys[number]) {
                return Ok(number);
            }
        }
        let address = Address::of(digest);
        if let Some(number) = self.hashed.first(address.hash) {
            if self.packed.confirms(number, digest) {
                return Ok(number);
            }
            if matches(&keys[number]) {
                if let Some(words) = digest.packed() {
                    self.slow_repeats += 1;
                    if self.slow_repeats.is_multiple_of(REPEATS_BEFORE_PACKING) {
                        self.pack_if_plain(words.len(), are_plain, keys);
                    }
                }
                return Ok(number);
            }
        } else if self.scans_left == 0 {
            return Err(address);
        }
        self.search_slowly(address.hash, matches, keys).ok_or(address)
    }

    /// Takes the keys by value, since lending them would have each search store them first.
    #[cold]
    #[inline(never)]
    fn pack_if_plain(&mut self, width: usize, are_plain: fn() -> bool, keys: impl Indexed) {
        self.packed.begin(width, are_plain);
        self.pack(&keys);
    }

    /// Packs the keys that have come since the last time, if they have had enough repeats.
    #[cold]
    fn pack(&mut self, keys: &dyn Indexed) {
        let unpacked = self.packed.rows()..keys.len();
        if self.packed.has_begun() && self.slow_repeats > unpacked.len() {
            unpacked.for_each(|number| self.packed.add(number, &keys.digest(&self.seed, number)));
            self.slow_repeats = 0;
        }
    }

    /// For the first few searches, and for keys whose hashes collide.
    #[cold]
    fn search_slowly<K>(
        &mut self,
        hash: ShortHash,
        matches: impl Fn(&K) -> bool,
        keys: impl Indexed + Deref<Target = [K]>,
    ) -> Option<usize> {
        if self.scans_left == 0 {
            return self.hashed.find(hash, &|number| matches(&keys[number]));
        }
        self.scans_left -= 1;
        if self.scans_left == 0 {
            self.start(&keys);
        }
        keys.iter().position(matches)
    }

    pub(super) fn start(&mut self, keys: &dyn Indexed) {
        (self.scans_left, self.hashed) = (0, HashedNumbers::with_capacity(2 * keys.len()));
        (0..keys.len()).for_each(|number| self.index(self.address_at(number, keys), number, keys));
    }

    /// Takes in a key that [`search`](Self::search) has missed, and that is now among `keys`.
    #[inline]
    pub(super) fn insert(&mut self, address: Address, number: usize, keys: &dyn Indexed) {
        if self.scans_left == 0 {
            self.index(address, number, keys);
        }
    }

    #[inline]
    fn index(&mut self, address: Address, number: usize, keys: &dyn Indexed) {
        assert!(number < u32::MAX as usize, "a table holds fewer than 2^32 distinct keys");
        if let Some(integer) = address.integer {
            self.span = self.span.with(integer);
            if self.dense.try_insert(integer, number as u32) {
                return;
            }
        }
        self.index_outlier(address, number, keys);
    }

    /// For a key that the array has no place for, as it stands.
    fn index_outlier(&mut self, address: Address, number: usize, keys: &dyn Indexed) {
        if address.integer.is_some_and(|integer| number >= FEWEST_DENSE && self.dense.widen(integer, self.span, number))
        {
            return self.move_to_dense(number as u32, keys);
        }
        self.hashed.insert(address.hash, number as u32);
    }

    /// Places the latest key, and the hashed ones, in an array that has just grown.
    #[inline(never)]
    fn move_to_dense(&mut self, latest: u32, keys: &dyn Indexed) {
        self.is_exact = keys.are_integers();
        for number in mem::take(&mut self.hashed).into_numbers().chain([latest]) {
            let address = self.address_at(number as usize, keys);
            if !address.integer.is_some_and(|integer| self.dense.try_insert(integer, number)) {
                self.hashed.insert(address.hash, number);
            }
        }
    }

    fn address_at(&self, number: usize, keys: &dyn Indexed) -> Address {
        Address::of(&keys.digest(&self.seed, number))
    }
}
