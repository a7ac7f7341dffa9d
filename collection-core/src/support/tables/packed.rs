//! Copies of short keys side by side, to compare a key without following its pointers.

use super::digest::Digest;
use core::mem;

/// No text packs to this, since its length would be 255.
const UNPACKED: u64 = u64::MAX;
/// A table in which fewer keys than this have been found again is not worth packing.
const FEWEST_REPEATS: usize = 256;

/// The words of some of a table's keys, in a row for each. The table knows which row is whose.
#[derive(Clone, Default)]
pub(super) struct PackedKeys {
    /// The words in a row, or zero before packing begins. A key that is not packed has a row of [`UNPACKED`], or none.
    width: usize,
    words: Vec<u64>,
    /// Keys that might have been packed, and were found the slow way.
    pub(super) repeats: usize,
    /// The keys have turned out not to be [plain](super::plain).
    is_off: bool,
}

impl PackedKeys {
    #[inline]
    pub(super) fn rows(&self) -> usize {
        self.words.len().checked_div(self.width).unwrap_or(0)
    }

    /// Whether `key` is surely the one in this row. If not, it still may be.
    #[inline(always)]
    pub(super) fn confirms(&self, row: usize, key: &Digest) -> bool {
        let Some(sought) = self.fitting(key) else { return false };
        let start = row * sought.len();
        self.words.get(start..start + sought.len()).is_some_and(|held| same_words(held, sought))
    }

    #[inline(always)]
    fn fitting<'k>(&self, key: &'k Digest) -> Option<&'k [u64]> {
        key.packed().filter(|words| words.len() == self.width)
    }

    /// Counts a key that has been found the slow way, and says whether keys like it are packed from now on.
    #[inline(always)]
    pub(super) fn repeat(&mut self, key: &Digest, are_plain: fn() -> bool) -> bool {
        self.repeats += usize::from(key.packed().is_some());
        if self.repeats > FEWEST_REPEATS {
            self.begin(key, are_plain);
        }
        self.fitting(key).is_some()
    }

    /// Lets keys like this one be packed, if they are plain and none have been.
    #[inline(always)]
    pub(super) fn begin(&mut self, key: &Digest, are_plain: fn() -> bool) {
        if let Some(words) = key.packed().filter(|_| self.width == 0 && !self.is_off) {
            self.is_off = !are_plain();
            self.width = if self.is_off { 0 } else { words.len() };
        }
    }

    /// Does nothing before packing begins.
    #[inline(always)]
    pub(super) fn add(&mut self, row: usize, key: &Digest) {
        if self.fitting(key).is_some() {
            self.store(row, &key.words());
        }
    }

    #[cold]
    fn store(&mut self, row: usize, words: &[u64]) {
        self.words.resize(self.words.len().max((row + 1) * self.width), UNPACKED);
        self.words[row * self.width..][..self.width].copy_from_slice(&words[..self.width]);
    }

    /// Moves each of the rows `from` to its counterpart in `to`.
    pub(super) fn rearrange(&mut self, from: &[usize], to: &[usize]) {
        let before = mem::take(&mut self.words);
        for (from, to) in from.iter().zip(to) {
            if let Some(words) = before.get(from * self.width..(from + 1) * self.width) {
                self.store(*to, words);
            }
        }
    }
}

/// Whether `held` starts with `sought`. Unlike `==` on slices, this keeps the words in registers.
#[inline(always)]
pub(super) fn same_words(held: &[u64], sought: &[u64]) -> bool {
    held.iter().zip(sought).fold(0, |differences, (held, sought)| differences | held ^ sought) == 0
}
