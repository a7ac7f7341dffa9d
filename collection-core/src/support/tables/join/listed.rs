//! The layouts for keys that need no hash table of entries: close integers, and short text.

use super::{
    keys::{Hashing, Seeded},
    ranks::Ranks,
};
use crate::support::tables::{
    dense::Span, digest::Digest, packed::PackedKeys, plain::is_plain, scatter::scatter_with_gaps,
};
use core::hash::Hasher;
use hashbrown::hash_table::{Entry, HashTable};

/// Fewer keys than this stay in the table in which they were gathered.
pub(super) const FEWEST: usize = 64;

/// Which of the layouts suits some keys.
pub(super) enum Plan {
    Ranked { first: i64, bits: usize },
    Packed { width: usize },
}

impl Plan {
    pub(super) fn for_keys<L>(count: usize, keys: impl Iterator<Item = Digest>) -> Option<Self> {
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
    pub(super) len: usize,
    /// Integers that lie very close have a place for each of their span, so there may be gaps.
    entries: Vec<Option<(L, G)>>,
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
        let len = entries.len();
        let empty = Self {
            len,
            entries: Vec::new(),
            ranks: Ranks::default(),
            places: HashTable::new(),
            packed: PackedKeys::default(),
        };
        match plan {
            Plan::Ranked { first, bits } => {
                let integer = |(key, _): &(L, G)| keys.digest(key).integer().unwrap_or(first);
                let Some(ranks) = Ranks::of(first, bits, entries.iter().map(integer)) else { return Err(entries) };
                let placed = entries.into_iter().filter_map(|entry| Some((ranks.place(integer(&entry))?, entry)));
                Ok(Self { entries: scatter_with_gaps(ranks.places(), placed), ranks, ..empty })
            }
            Plan::Packed { width } => {
                let Some(places) = places_by_hash(&entries, &keys) else { return Err(entries) };
                let mut packed = PackedKeys::default();
                packed.extend(width, entries.iter().map(|(key, _)| keys.digest(key)));
                Ok(Self { entries: entries.into_iter().map(Some).collect(), places, packed, ..empty })
            }
        }
    }

    pub(super) fn into_entries(self) -> impl Iterator<Item = (L, G)> {
        self.entries.into_iter().flatten()
    }

    #[inline(always)]
    pub(super) fn find(&self, key: &Digest, mut matches: impl FnMut(&L) -> bool) -> Option<&G> {
        if let Some(integer) = key.integer().filter(|_| self.places.is_empty()) {
            let (other, group) = self.entries.get(self.ranks.place(integer)?)?.as_ref()?;
            return matches(other).then_some(group);
        }
        // The first key with the same tag is nearly always the one. Trying it out here keeps the search small.
        let first = *self.places.find(key.finish(), |_| true)? as usize;
        let place = if self.packed.confirms(first, key) { first } else { self.search(key.finish(), matches)? };
        self.entries[place].as_ref().map(|(_, group)| group)
    }

    #[inline(never)]
    fn search(&self, hash: u64, mut matches: impl FnMut(&L) -> bool) -> Option<usize> {
        let is_sought = |place: &u32| self.entries[*place as usize].as_ref().is_some_and(|(key, _)| matches(key));
        self.places.find(hash, is_sought).map(|place| *place as usize)
    }
}

/// `None` if a key repeats.
fn places_by_hash<L, G, H: Hashing<L>>(entries: &[(L, G)], keys: &Seeded<'_, H>) -> Option<HashTable<u32>> {
    let key_at = |place: &u32| &entries[*place as usize].0;
    let hash_at = |place: &u32| keys.digest(key_at(place)).finish();
    let mut places = HashTable::with_capacity(entries.len());
    for place in 0..entries.len() as u32 {
        let is_same = |earlier: &u32| H::are_equal(key_at(earlier), key_at(&place));
        let Entry::Vacant(slot) = places.entry(hash_at(&place), is_same, hash_at) else { return None };
        slot.insert(place);
    }
    Some(places)
}
