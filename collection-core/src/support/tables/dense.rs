//! Finding keys that hash as one integer by that integer, where they lie close together.

/// The least and the greatest of some integers.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub(super) least: i64,
    greatest: i64,
}

impl Span {
    pub(super) const EMPTY: Self = Self { least: i64::MAX, greatest: i64::MIN };

    #[inline]
    pub(super) fn with(self, integer: i64) -> Self {
        Self { least: self.least.min(integer), greatest: self.greatest.max(integer) }
    }

    #[cfg(feature = "rayon")]
    pub(super) fn union(self, other: Self) -> Self {
        Self { least: self.least.min(other.least), greatest: self.greatest.max(other.greatest) }
    }

    /// How many integers lie in it, if so many keys make an array of that length worth its memory.
    pub(super) fn dense_len(self, keys: usize) -> Option<usize> {
        /// With sparser keys than this, the array would be larger than a hash table.
        const SLOTS_PER_KEY: usize = 5;

        self.len_within(keys.saturating_mul(SLOTS_PER_KEY))
    }

    /// How many integers lie in it, if that is at most `limit`.
    #[inline]
    pub(super) fn len_within(self, limit: usize) -> Option<usize> {
        let gap = usize::try_from(self.greatest.abs_diff(self.least)).ok()?;
        (gap < limit).then(|| gap + 1)
    }
}

/// How far `integer` lies above `first`. One that lies below comes out beyond the end of any array.
#[inline(always)]
pub(super) fn offset(first: i64, integer: i64) -> usize {
    usize::try_from(integer.wrapping_sub(first).cast_unsigned()).unwrap_or(usize::MAX)
}

/// For each integer of a range, the number of the first key that has it.
#[derive(Clone, Default)]
pub(super) struct DenseNumbers {
    first: i64,
    /// One more than the number, so that zeroed memory is vacant.
    slots: Vec<u32>,
}

impl DenseNumbers {
    /// If `integer` is out of range, grows to the span and a margin on each side, provided that so many keys make
    /// that worth its memory. Says whether it grew.
    #[inline]
    pub(super) fn widen(&mut self, integer: i64, span: Span, keys: usize) -> bool {
        let is_covered = offset(self.first, integer) < self.slots.len();
        let length = span.dense_len(keys).filter(|_| !is_covered);
        length.map(|length| self.move_to(span.least, length)).is_some()
    }

    #[cold]
    fn move_to(&mut self, least: i64, length: usize) {
        let margin = length / 3;
        let (first, mut slots) = (least.wrapping_sub(margin as i64), vec![0; length + 2 * margin]);
        for (place, slot) in self.slots.iter().enumerate().filter(|(_, slot)| **slot != 0) {
            slots[offset(first, self.first.wrapping_add(place as i64))] = *slot;
        }
        *self = Self { first, slots };
    }

    /// What is in the integer's slot, if it has one.
    #[inline(always)]
    pub(super) fn slot(&self, integer: i64) -> Option<Option<usize>> {
        Some(self.slots.get(offset(self.first, integer))?.checked_sub(1).map(|number| number as usize))
    }

    /// Stores the number, unless the integer is out of range or taken.
    #[inline]
    pub(super) fn try_insert(&mut self, integer: i64, number: u32) -> bool {
        let vacant = self.slots.get_mut(offset(self.first, integer)).filter(|slot| **slot == 0);
        vacant.map(|slot| *slot = number + 1).is_some()
    }
}
