//! The layouts for keys that need no hash table of entries: close integers, and short text.

use super::{
    keys::{Hashing, Seeded},
    ranks::Ranks,
};
use crate::support::tables::{dense::Span, digest::Digest, packed::PackedKeys, plain::is_plain, scatter::scatter};
use core::hash::Hasher;
use hashbrown::HashTable;

/// Fewer keys than this stay in the table in which they were gathered.
const FEWEST: usize = 48;

/// Which of the layouts suits some keys.
pub(super) enum Plan {
    Ranked { first: i64, bits: usize },
    Packed { width: usize },
}

impl Plan {
    pub(super) fn for_keys<L>(keys: impl ExactSizeIterator<Item = Digest>) -> Option<Self> {
        let count = keys.len();
        if !(FEWEST..u32::MAX as usize).contains(&count) {
            return None;
        }
        let mut keys = keys.peekable();
        if let Some(words) = keys.peek()?.packed() {
            return is_plain::<L>().then_some(Self::Packed { width: words.len() });
        }
        let widen = |span: Span, key: Digest| {
            let span = span.with(key.integer()?);
            Ranks::bits_for(span, count).map(|_| span)
        };
        let span = keys.try_fold(Span::EMPTY, widen)?;
        Some(Self::Ranked { first: span.least, bits: Ranks::bits_for(span, count)? })
    }
}

/// Distinct keys, each with a `G`, and one of two indexes to their places.
#[derive(Clone)]
pub(super) struct Listed<L, G> {
    pub(super) entries: Vec<(L, G)>,
    ranks: Ranks,
    places: HashTable<u32>,
    packed: PackedKeys,
}

impl<L, G> Listed<L, G> {
    /// Hands the entries back, in their order, if two of them would have one place.
    pub(super) fn new(
        plan: Plan,
        entries: Vec<(L, G)>,
        keys: Seeded<'_, impl Hashing<L>>,
    ) -> Result<Self, Vec<(L, G)>> {
        let listed = Self { entries, ranks: Ranks::default(), places: HashTable::new(), packed: PackedKeys::default() };
        match plan {
            Plan::Ranked { first, bits } => listed.ranked(first, bits, keys),
            Plan::Packed { width } => listed.packed(width, keys),
        }
    }

    fn ranked(mut self, first: i64, bits: usize, keys: Seeded<'_, impl Hashing<L>>) -> Result<Self, Vec<(L, G)>> {
        let integer = |(key, _): &(L, G)| keys.digest(key).integer().unwrap_or(first);
        let Some(ranks) = Ranks::of(first, bits, self.entries.iter().map(integer)) else { return Err(self.entries) };
        if !self.entries.is_sorted_by_key(integer) {
            let length = self.entries.len();
            let placed = self.entries.into_iter().filter_map(|entry| Some((ranks.rank(integer(&entry))?, entry)));
            self.entries = scatter(length, placed);
        }
        Ok(Self { ranks, ..self })
    }

    fn packed<H: Hashing<L>>(mut self, width: usize, keys: Seeded<'_, H>) -> Result<Self, Vec<(L, G)>> {
        let key_at = |place: &u32| &self.entries[*place as usize].0;
        let hash_at = |place: &u32| keys.digest(key_at(place)).finish();
        self.places.reserve(self.entries.len(), hash_at);
        for place in 0..self.entries.len() as u32 {
            let hash = hash_at(&place);
            if self.places.find(hash, |earlier| H::are_equal(key_at(earlier), key_at(&place))).is_some() {
                return Err(self.entries);
            }
            self.places.insert_unique(hash, place, hash_at);
        }
        self.packed = PackedKeys::new(width);
        self.packed.extend(self.entries.iter().map(|(key, _)| keys.digest(key)));
        Ok(self)
    }

    #[inline(always)]
    pub(super) fn find(&self, key: &Digest, mut matches: impl FnMut(&L) -> bool) -> Option<&G> {
        if let Some(integer) = key.integer().filter(|_| self.places.is_empty()) {
            let (other, group) = self.entries.get(self.ranks.rank(integer)?)?;
            return matches(other).then_some(group);
        }
        // The first key with the same tag is nearly always the one. Trying it out here keeps the search small.
        let first = *self.places.find(key.finish(), |_| true)? as usize;
        let place = if self.packed.confirms(first, key) { first } else { self.search(key.finish(), matches)? };
        Some(&self.entries[place].1)
    }

    #[inline(never)]
    fn search(&self, hash: u64, mut matches: impl FnMut(&L) -> bool) -> Option<usize> {
        self.places.find(hash, |place| matches(&self.entries[*place as usize].0)).map(|place| *place as usize)
    }
}
