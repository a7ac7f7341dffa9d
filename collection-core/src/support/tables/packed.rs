//! Copies of short keys side by side, to compare a key without following its pointers.

use super::digest::Digest;

/// No text packs to this, since its length would be 255.
const UNPACKED: u64 = u64::MAX;

/// The words of some of a table's keys, in a row for each. The table knows which row is whose.
#[derive(Clone, Default)]
pub(super) struct PackedKeys {
    /// The words in a row, or zero before packing begins. A key that is not packed has a row of [`UNPACKED`], or none.
    width: usize,
    words: Vec<u64>,
    /// The keys have turned out not to be [plain](super::plain).
    is_off: bool,
}

impl PackedKeys {
    #[inline]
    pub(super) fn rows(&self) -> usize {
        self.words.len().checked_div(self.width).unwrap_or(0)
    }

    #[inline]
    pub(super) fn has_begun(&self) -> bool {
        self.width > 0
    }

    /// Whether `key` is surely the one in this row. If not, it still may be.
    #[inline(always)]
    pub(super) fn confirms(&self, row: usize, key: &Digest) -> bool {
        self.fitting(key).is_some_and(|sought| self.holds(row, sought))
    }

    #[inline(always)]
    pub(super) fn holds(&self, row: usize, sought: &[u64]) -> bool {
        let start = row * sought.len();
        self.words.get(start..start + sought.len()).is_some_and(|held| same_words(held, sought))
    }

    /// The key's words, if keys like it are packed.
    #[inline(always)]
    pub(super) fn fitting<'k>(&self, key: &'k Digest) -> Option<&'k [u64]> {
        key.packed().filter(|words| words.len() == self.width)
    }

    /// Lets keys of so many words be packed, if they are plain and none have been.
    #[inline(always)]
    pub(super) fn begin(&mut self, width: usize, are_plain: fn() -> bool) {
        if self.width == 0 && !self.is_off {
            self.is_off = !are_plain();
            self.width = if self.is_off { 0 } else { width };
        }
    }

    /// Does nothing before packing begins.
    #[inline(always)]
    pub(super) fn add(&mut self, row: usize, key: &Digest) {
        let Some(words) = self.fitting(key) else { return };
        let start = row * words.len();
        match self.words.get_mut(start..start + words.len()) {
            Some(held) => held.copy_from_slice(words),
            None => self.append(row, &key.words()),
        }
    }

    /// Packs a key at once, where keys are expected to be sought again.
    #[inline(always)]
    pub(super) fn add_if_plain(&mut self, row: usize, key: &Digest, are_plain: fn() -> bool) {
        if let Some(words) = key.packed() {
            self.begin(words.len(), are_plain);
            self.add(row, key);
        }
    }

    #[cold]
    fn append(&mut self, row: usize, words: &[u64]) {
        self.words.resize(row * self.width, UNPACKED);
        self.words.extend_from_slice(&words[..self.width]);
    }

    #[inline]
    pub(super) fn clear(&mut self) {
        self.words.clear();
    }
}

/// Whether `held` starts with `sought`. Unlike `==` on slices, this keeps the words in registers.
#[inline(always)]
pub(super) fn same_words(held: &[u64], sought: &[u64]) -> bool {
    held.iter().zip(sought).fold(0, |differences, (held, sought)| differences | held ^ sought) == 0
}
