//! Finding the numbers of keys by their hashes.

use super::digest::ShortHash;
use core::hint::black_box;
use hashbrown::HashTable;

/// A table of this many numbers has outgrown the cache.
const LARGE: usize = 1 << 18;
/// How many numbers enter a large table together.
const BATCH: usize = 224;

#[derive(Clone, Copy)]
struct Slot {
    hash: ShortHash,
    number: u32,
}

/// It holds no keys, so it is small, and grows without reading them.
#[derive(Clone, Default)]
pub(super) struct HashedNumbers {
    slots: HashTable<Slot>,
    /// The latest numbers of a large table. Were each put in its slot at once, the next item would wait for that.
    waiting: HashTable<Slot>,
}

impl HashedNumbers {
    pub(super) fn with_capacity(numbers: usize) -> Self {
        Self { slots: HashTable::with_capacity(numbers), waiting: HashTable::new() }
    }

    /// The first number with this hash, which is all but surely the only one.
    #[inline(always)]
    pub(super) fn first(&self, hash: ShortHash) -> Option<usize> {
        let has_hash = |slot: &Slot| slot.hash == hash;
        let slot = match self.slots.find(hash.widened(), has_hash) {
            None if !self.waiting.is_empty() => self.waiting.find(hash.widened(), has_hash),
            settled => settled,
        };
        slot.map(|slot| slot.number as usize)
    }

    #[cold]
    pub(super) fn find(&self, hash: ShortHash, is_sought: &dyn Fn(usize) -> bool) -> Option<usize> {
        let slots = self.slots.iter_hash(hash.widened()).chain(self.waiting.iter_hash(hash.widened()));
        slots.filter(|slot| slot.hash == hash).map(|slot| slot.number as usize).find(|number| is_sought(*number))
    }

    #[inline(always)]
    pub(super) fn insert(&mut self, hash: ShortHash, number: u32) {
        let table = if self.slots.len() < LARGE { &mut self.slots } else { &mut self.waiting };
        insert(table, Slot { hash, number });
        if self.waiting.len() == BATCH {
            self.admit_waiting();
        }
    }

    #[inline(never)]
    fn admit_waiting(&mut self) {
        // These reads wait for memory together, where the insertions would wait one after another.
        self.waiting.iter().for_each(|slot| _ = black_box(self.slots.find_bucket_index(slot.hash.widened(), |_| true)));
        self.waiting.drain().for_each(|slot| insert(&mut self.slots, slot));
    }

    pub(super) fn into_numbers(self) -> impl Iterator<Item = u32> {
        self.slots.into_iter().chain(self.waiting).map(|slot| slot.number)
    }
}

#[inline(always)]
fn insert(table: &mut HashTable<Slot>, slot: Slot) {
    table.insert_unique(slot.hash.widened(), slot, |slot| slot.hash.widened());
}
