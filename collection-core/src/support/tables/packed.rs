//! Copies of short keys side by side, to compare a key without following its pointers.

use super::digest::Digest;

/// No text packs to this, since its length would be 255.
const UNPACKED: u64 = u64::MAX;

/// The words of a table's first keys, by their numbers. The type of the keys has to be plain.
#[derive(Clone, Default)]
pub(super) struct PackedKeys {
    /// The words for each key. A key that packs to another width, or not at all, has a row of [`UNPACKED`].
    width: usize,
    words: Vec<u64>,
}

impl PackedKeys {
    pub(super) fn len(&self) -> usize {
        self.words.len().checked_div(self.width).unwrap_or(0)
    }

    /// The first `width` that it is given stays.
    pub(super) fn extend(&mut self, width: usize, keys: impl ExactSizeIterator<Item = Digest>) {
        if self.words.is_empty() {
            self.width = width;
        }
        self.words.reserve(keys.len() * self.width);
        keys.for_each(|key| match key.packed() {
            Some(words) if words.len() == self.width => self.words.extend_from_slice(words),
            _ => self.words.resize(self.words.len() + self.width, UNPACKED),
        });
    }

    /// Whether `key` is surely the one with this number. If not, it still may be.
    #[inline(always)]
    pub(super) fn confirms(&self, number: usize, key: &Digest) -> bool {
        let Some(sought) = key.packed().filter(|words| words.len() == self.width) else { return false };
        let start = number * sought.len();
        self.words.get(start..start + sought.len()).is_some_and(|held| same_words(held, sought))
    }
}

/// Whether `held` starts with `sought`. Unlike `==` on slices, this keeps the words in registers.
#[inline(always)]
fn same_words(held: &[u64], sought: &[u64]) -> bool {
    held.iter().zip(sought).fold(0, |differences, (held, sought)| differences | held ^ sought) == 0
}
