//! Adding to the keys of the others, which are hashed meanwhile.

use super::{
    hashing::Hashing,
    keys::Keys,
    ranked::{Ranked, are_close},
};
use crate::support::tables::{flat::FIRST_KEYS, packed::PackedKeys, scatter::scatter};
use core::hash::Hasher;
use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable};

/// Fewer keys than this would not repay a better layout.
pub(super) const FEW: usize = 64;
/// Text is packed in a table with room for more keys than this.
const MOST_UNPACKED: usize = 256;
/// Up to this many bytes, a table can afford to be half empty, where a search for an absent key ends sooner.
const ROOMY: usize = 1 << 17;

impl<L, S> Keys<L, S> {
    /// Leaves the room that [`leave_room`](Self::leave_room) would have to make.
    #[inline]
    pub(super) fn with_room_for(seed: RandomState, keys: usize) -> Self {
        let is_small = keys.saturating_mul(size_of::<(L, S)>()) <= ROOMY / 2;
        let hashed = HashTable::with_capacity(if is_small { 2 * keys } else { keys });
        Self { seed, hashed, packed: PackedKeys::default(), ranked: None }
    }

    /// Stores a key that is new, and hands back one that is not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn add<H: Hashing<L>>(&mut self, key: L, state: S) -> Option<(L, S)> {
        if self.hashed.len() == self.hashed.capacity() {
            self.reserve::<H>(FIRST_KEYS);
        }
        let (digest, is_large) = (H::digest(&self.seed, &key), self.hashed.capacity() > MOST_UNPACKED);
        match self.hashed.entry(digest.finish(), |(held, _)| H::are_equal(held, &key), hasher::<H, L, S>(&self.seed)) {
            Entry::Occupied(_) => return Some((key, state)),
            Entry::Vacant(slot) => {
                let position = slot.insert((key, state)).bucket_index();
                if is_large {
                    self.packed.add_if_plain(position, &digest, H::are_plain);
                }
            }
        }
        None
    }

    /// The state of one of the others' keys. Where most of them repeat, this is faster than to [`add`](Self::add) each.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn get_mut<H: Hashing<L>>(&mut self, key: &L) -> Option<&mut S> {
        let digest = H::digest(&self.seed, key);
        let entry = match self.locate_packed(&digest) {
            Some(position) => self.hashed.get_bucket_mut(position?),
            None => self.hashed.find_mut(digest.finish(), |(held, _)| H::are_equal(held, key)),
        };
        Some(&mut entry?.1)
    }

    /// The table grows only here, where the packed keys follow their entries.
    #[inline(never)]
    pub(super) fn reserve<H: Hashing<L>>(&mut self, more: usize) {
        let before = self.hashed.capacity();
        self.hashed.reserve(more, hasher::<H, L, S>(&self.seed));
        if self.hashed.capacity() > before.max(MOST_UNPACKED) && (before <= MOST_UNPACKED || self.packed.has_begun()) {
            self.packed.clear();
            for position in 0..self.hashed.num_buckets() {
                if let Some((key, _)) = self.hashed.get_bucket(position) {
                    self.packed.add_if_plain(position, &H::digest(&self.seed, key), H::are_plain);
                }
            }
        }
    }

    /// For when all keys have been added.
    #[inline]
    pub(super) fn leave_room<H: Hashing<L>>(&mut self) {
        if self.hashed.len() >= FEW && self.hashed.allocation_size() <= ROOMY {
            self.reserve::<H>(self.hashed.len());
        }
    }

    /// The complete table, in the layout that is fastest to search.
    #[inline]
    pub(super) fn settled<H: Hashing<L>>(mut self) -> Self {
        if self.hashed.len() >= FEW && are_close::<H, L, S>(&self.seed, &self.hashed) {
            return self.into_ranked::<H>();
        }
        self.leave_room::<H>();
        self
    }

    fn into_ranked<H: Hashing<L>>(self) -> Self {
        let (mut keys, mut states) = (Vec::with_capacity(self.len()), Vec::with_capacity(self.len()));
        for (key, state) in self.hashed {
            keys.push(key);
            states.push(state);
        }
        let keys = match Ranked::of::<H>(&self.seed, keys) {
            Ok((ranked, ranks)) => {
                return Self::of_ranked(self.seed, ranked.with(scatter(ranks.len(), &ranks, states)));
            }
            Err(keys) => keys,
        };
        let mut hashed = Self::new(self.seed);
        for (key, state) in keys.into_iter().zip(states) {
            hashed.add::<H>(key, state);
        }
        hashed
    }
}

impl<L> Keys<L> {
    /// Holds no key that repeats.
    pub(crate) fn of<H: Hashing<L>>(seed: RandomState, all: impl Iterator<Item = L>) -> Self {
        let mut keys = Self::new(seed);
        for key in all {
            keys.add::<H>(key, ());
        }
        keys.settled::<H>()
    }
}

fn hasher<H: Hashing<L>, L, S>(seed: &RandomState) -> impl Fn(&(L, S)) -> u64 {
    move |(key, _)| H::digest(seed, key).finish()
}

#[cfg(test)]
mod tests {
    use super::{super::hashing::Meeting, super::key::Same, Hashing, Keys};

    #[test]
    fn packed_keys_follow_their_entries_as_the_table_grows() {
        type Texts<'a> = Meeting<&'a String, Same>;
        let (texts, mut keys) = (Vec::from_iter((0..1000).map(|number| format!("key {number}"))), Keys::default());
        for text in &texts {
            keys.add::<Texts<'_>>(text, ());
        }
        for position in keys.hashed.iter_buckets() {
            let (text, ()) = keys.hashed.get_bucket(position).unwrap();
            assert!(keys.packed.confirms(position, &Texts::digest(&keys.seed, text)));
        }
        assert_eq!(keys.len(), 1000);
    }
}
