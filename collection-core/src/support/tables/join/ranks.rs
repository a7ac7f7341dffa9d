//! A set of integers as one bit for each, which also gives each member a place: its *rank*, the number of members
//! before it.
//!
//! It is so small that it stays in the cache when the rows do not. An item without a match then costs no miss, and
//! the processor knows early which items have one, so it can fetch the rows of several at once.

use crate::support::tables::dense::{Span, offset};

const BITS: usize = u64::BITS as usize;

#[derive(Clone, Default)]
pub(super) struct Ranks {
    first: i64,
    words: Vec<u64>,
    /// For each word, the number of members in those before it. It is empty if no integer is absent.
    before: Vec<u32>,
    members: usize,
}

impl Ranks {
    /// Up to here the bits take no more memory than a hash table might.
    const BITS_PER_MEMBER: usize = 256;

    /// The number of bits for so many members in this span, if they are close enough together.
    pub(super) fn bits_for(span: Span, members: usize) -> Option<usize> {
        span.len_within(members.saturating_mul(Self::BITS_PER_MEMBER)).filter(|_| members < u32::MAX as usize)
    }

    /// The set of the integers at the first `count` positions, unless they lie too far apart.
    pub(super) fn of(count: usize, integer_at: impl Fn(usize) -> Option<i64>) -> Option<Self> {
        let mut span = Span::EMPTY;
        for position in 0..count {
            span = span.with(integer_at(position)?);
        }
        let mut ranks = Self::empty(span, count)?;
        for position in 0..count {
            let distance = offset(ranks.first, integer_at(position)?);
            ranks.words[distance / BITS] |= 1 << (distance % BITS);
        }
        ranks.count(span);
        Some(ranks)
    }

    fn empty(span: Span, count: usize) -> Option<Self> {
        Some(Self { first: span.least, words: vec![0; Self::bits_for(span, count)?.div_ceil(BITS)], ..Self::default() })
    }

    fn count(&mut self, span: Span) {
        self.before.reserve_exact(self.words.len());
        for word in &self.words {
            self.before.push(self.members as u32);
            self.members += word.count_ones() as usize;
        }
        if span.len_within(self.members).is_some() {
            self.before = Vec::new();
        }
    }

    pub(super) fn len(&self) -> usize {
        self.members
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
