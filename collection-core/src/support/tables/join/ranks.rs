//! A set of integers as one bit for each, which also gives each member a place: its *rank*, the number of members
//! before it.
//!
//! It is so small that it stays in the cache when the rows do not. An item without a match then costs no miss, and
//! the processor knows early which items have one, so it can fetch the rows of several at once.

use crate::support::tables::dense::{Span, offset};

const BITS: usize = u32::BITS as usize;

/// One read gives both.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
struct Word {
    bits: u32,
    /// The number of members in the words before it.
    before: u32,
}

#[derive(Clone, Default)]
pub(super) struct Ranks {
    first: i64,
    words: Vec<Word>,
    members: usize,
    /// Without gaps, which is usual for ids, a member's rank is its distance from the first.
    has_gaps: bool,
    /// One more than the rank at each distance, once they are [listed](Self::list).
    listed: Vec<u32>,
}

impl Ranks {
    /// Up to here the bits take no more memory than a hash table might.
    const BITS_PER_MEMBER: usize = 256;

    /// Whether these can be two of at most so many members.
    pub(super) fn may_hold(integers: Option<(i64, i64)>, members: usize) -> bool {
        integers.is_some_and(|(a, b)| a.abs_diff(b) / Self::BITS_PER_MEMBER as u64 <= members as u64)
    }

    /// The number of bits for so many members in this span, if they are close enough together.
    pub(super) fn bits_for(span: Span, members: usize) -> Option<usize> {
        span.len_within(members.saturating_mul(Self::BITS_PER_MEMBER)).filter(|_| members < u32::MAX as usize)
    }

    /// The set of the integers at the first `count` positions, and the rank of each, unless they lie too far apart.
    pub(super) fn of(count: usize, integer_at: impl Fn(usize) -> Option<i64>) -> Option<(Self, Vec<usize>)> {
        let mut span = Span::EMPTY;
        for position in 0..count {
            span = span.with(integer_at(position)?);
        }
        let (bits, mut distances) = (Self::bits_for(span, count)?, Vec::with_capacity(count));
        for position in 0..count {
            distances.push(offset(span.least, integer_at(position)?));
        }
        Some((Self::rank(span.least, bits, &mut distances), distances))
    }

    /// Turns each distance from `first` into its rank.
    fn rank(first: i64, bits: usize, distances: &mut [usize]) -> Self {
        let (mut words, mut members) = (vec![Word::default(); bits.div_ceil(BITS)], 0);
        distances.iter().for_each(|distance| words[distance / BITS].bits |= 1 << (distance % BITS));
        for word in &mut words {
            word.before = members;
            members += word.bits.count_ones();
        }
        let ranks =
            Self { first, words, members: members as usize, has_gaps: (members as usize) < bits, listed: Vec::new() };
        if ranks.has_gaps {
            distances.iter_mut().for_each(|distance| *distance = ranks.at(*distance).unwrap_or_default());
        }
        ranks
    }

    /// A rank is read faster than it is counted, as long as the list is short and has few gaps.
    pub(super) fn list(&mut self) {
        const LONGEST: usize = 1 << 17;

        let bits = self.words.len() * BITS;
        if self.has_gaps && bits <= LONGEST.min(2 * self.members) {
            self.listed = vec![0; bits];
            for (word, slots) in self.words.iter().zip(self.listed.chunks_mut(BITS)) {
                let mut members = word.before;
                for (bit, slot) in slots.iter_mut().enumerate() {
                    let is_member = word.bits >> bit & 1;
                    members += is_member;
                    *slot = members * is_member;
                }
            }
        }
    }

    pub(super) fn len(&self) -> usize {
        self.members
    }

    #[inline(always)]
    pub(super) fn contains(&self, integer: i64) -> bool {
        self.at(offset(self.first, integer)).is_some()
    }

    #[inline(always)]
    pub(super) fn place(&self, integer: i64) -> Option<usize> {
        let distance = offset(self.first, integer);
        match self.listed.get(distance) {
            Some(slot) => slot.checked_sub(1).map(|rank| rank as usize),
            None if self.has_gaps => self.at(distance),
            None => (distance < self.members).then_some(distance),
        }
    }

    #[inline(always)]
    fn at(&self, distance: usize) -> Option<usize> {
        let word = self.words.get(distance / BITS)?;
        // The member's own bit comes to the top, with those of the lesser members below it.
        let up_to_it = word.bits << (BITS - 1 - distance % BITS);
        (up_to_it.cast_signed() < 0).then(|| (word.before + up_to_it.count_ones() - 1) as usize)
    }
}
