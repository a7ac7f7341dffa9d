//! Copies of short keys side by side, to compare a key without following its pointers.

use super::digest::{Digest, Words};

/// No text packs to this, since its length would be 255.
const UNPACKED: u64 = u64::MAX;
/// A table in which fewer keys than this have been found again is not worth packing.
const FEWEST_REPEATS: usize = 256;

/// The words of some of a table's keys, by their numbers.
#[derive(Clone, Default)]
pub(super) struct PackedKeys {
    /// The words for each key, as the first has them. A key that is not packed has a row of [`UNPACKED`], or none.
    width: usize,
    words: Vec<u64>,
    repeats: usize,
    /// The keys have turned out not to be [plain](super::plain).
    is_off: bool,
}

impl PackedKeys {
    /// Whether `key` is surely the one with this number. If not, it still may be.
    #[inline(always)]
    pub(super) fn confirms(&self, number: usize, key: &Digest) -> bool {
        let Some(sought) = key.packed().filter(|words| words.len() == self.width) else { return false };
        let start = number * sought.len();
        self.words.get(start..start + sought.len()).is_some_and(|held| same_words(held, sought))
    }

    /// For a key that has been found the slow way. The rows grow with the repeats, so they cost little where most keys are new.
    #[inline(always)]
    pub(super) fn repeat(&mut self, number: usize, key: &Digest, are_plain: fn() -> bool) {
        self.repeats += usize::from(key.packed().is_some());
        if self.repeats > number + FEWEST_REPEATS {
            self.add(number, key, are_plain);
        }
    }

    #[inline(always)]
    pub(super) fn add(&mut self, number: usize, key: &Digest, are_plain: fn() -> bool) {
        if let Some(words) = key.packed().filter(|_| !self.is_off) {
            self.store(number, key.words(), words.len(), are_plain);
        }
    }

    #[cold]
    fn store(&mut self, number: usize, words: Words, width: usize, are_plain: fn() -> bool) {
        if self.width == 0 {
            self.is_off = !are_plain();
            self.width = if self.is_off { 0 } else { width };
        }
        if self.width == width {
            self.words.resize(self.words.len().max((number + 1) * width), UNPACKED);
            self.words[number * width..][..width].copy_from_slice(&words[..width]);
        }
    }
}

/// Whether `held` starts with `sought`. Unlike `==` on slices, this keeps the words in registers.
#[inline(always)]
fn same_words(held: &[u64], sought: &[u64]) -> bool {
    held.iter().zip(sought).fold(0, |differences, (held, sought)| differences | held ^ sought) == 0
}
