//! A set of integers as one bit for each, which also gives each member a place: its *rank*, the number of members
//! before it, or where few integers are absent, just its distance from the first.
//!
//! It is so small that it stays in the cache when the rows do not. An item without a match then costs no miss, and
//! the processor knows early which items have one, so it can fetch the rows of several at once.

use crate::support::tables::dense::{Span, offset};

const BITS: usize = u64::BITS as usize;

#[derive(Clone, Default)]
pub(super) struct Ranks {
    first: i64,
    words: Vec<u64>,
    /// For each word, the number of members in those before it. It is empty if places are distances.
    before: Vec<u32>,
    places: usize,
}

impl Ranks {
    /// Up to here the bits take no more memory than a hash table might.
    const BITS_PER_MEMBER: usize = 256;
    /// So many bits cost little to clear, whatever the number of members.
    const FEW_BITS: usize = 1 << 18;

    /// The number of bits for so many members in this span, if they are close enough together.
    pub(super) fn bits_for(span: Span, members: usize) -> Option<usize> {
        let limit = members.saturating_mul(Self::BITS_PER_MEMBER);
        span.len_within(limit.max(limit.saturating_mul(8).min(Self::FEW_BITS)))
    }

    /// `None` if an integer repeats. All of them lie in the `bits` from `first` on.
    pub(super) fn of(first: i64, bits: usize, integers: impl Iterator<Item = i64>) -> Option<Self> {
        let (mut words, mut given) = (vec![0u64; bits.div_ceil(BITS)], 0usize);
        for distance in integers.map(|integer| offset(first, integer)) {
            *words.get_mut(distance / BITS)? |= 1 << (distance % BITS);
            given += 1;
        }
        let mut members = 0;
        let count = |word: &u64| {
            let before = members as u32;
            members += word.count_ones() as usize;
            before
        };
        let before = words.iter().map(count).collect();
        let (before, places) = if bits / 2 <= members { (Vec::new(), bits) } else { (before, members) };
        (members == given).then_some(Self { first, words, before, places })
    }

    /// Every place is below this.
    pub(super) fn places(&self) -> usize {
        self.places
    }

    #[inline(always)]
    pub(super) fn place(&self, integer: i64) -> Option<usize> {
        let distance = offset(self.first, integer);
        // The member's own bit comes to the top, with those of the lesser members below it.
        let up_to_it = self.words.get(distance / BITS)? << (BITS - 1 - distance % BITS);
        let rank = |before: &u32| (before + up_to_it.count_ones() - 1) as usize;
        (up_to_it.cast_signed() < 0).then(|| self.before.get(distance / BITS).map_or(distance, rank))
    }
}
