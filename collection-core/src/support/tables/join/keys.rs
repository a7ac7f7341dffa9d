//! The distinct keys of the others, each with a state: its other, the place of its others, or nothing.

use super::{key::JoinKey, ranked::Ranked};
use crate::support::tables::{digest::Digest, packed::PackedKeys};
use core::hash::Hasher;
use foldhash::fast::RandomState;
use hashbrown::HashTable;

#[derive(Clone)]
pub struct Keys<L, S = ()> {
    pub(super) seed: RandomState,
    /// An entry holds nothing else, since a large table is as slow as it is large.
    pub(super) hashed: HashTable<(L, S)>,
    /// By position, so that an entry and its row are fetched at the same time.
    pub(super) packed: PackedKeys,
    /// All of the keys, if they are not hashed.
    pub(super) ranked: Option<Box<Ranked<L, S>>>,
}

impl<L, S> Default for Keys<L, S> {
    fn default() -> Self {
        Self::new(RandomState::default())
    }
}

impl<L, S> Keys<L, S> {
    #[inline]
    pub(crate) fn new(seed: RandomState) -> Self {
        Self { seed, hashed: HashTable::new(), packed: PackedKeys::default(), ranked: None }
    }

    pub(super) fn of_ranked(seed: RandomState, ranked: Ranked<L, S>) -> Self {
        Self { ranked: Some(Box::new(ranked)), ..Self::new(seed) }
    }

    pub(crate) fn len(&self) -> usize {
        self.ranked.as_ref().map_or(self.hashed.len(), |ranked| ranked.states.len())
    }

    /// In no order.
    pub(super) fn for_each_state(self, mut f: impl FnMut(S)) {
        match self.ranked {
            Some(ranked) => ranked.states.into_iter().for_each(f),
            None => self.hashed.into_iter().for_each(|(_, state)| f(state)),
        }
    }

    /// Left to itself, the compiler makes this a call for text keys.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find<K: JoinKey<L, How>, How>(&self, key: &K) -> Option<&S> {
        self.search(&self.digest(key), |other| key.matches_other(other))
    }

    /// The digest has to be from this table's seed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn search(&self, digest: &Digest, matches: impl Fn(&L) -> bool) -> Option<&S> {
        if let Some(integer) = digest.integer()
            && let Some(ranked) = &self.ranked
        {
            return ranked.find(integer, matches);
        }
        let entry = match self.locate_packed(digest) {
            Some(position) => self.hashed.get_bucket(position?),
            None => self.hashed.find(digest.finish(), |(other, _)| matches(other)),
        };
        Some(&entry?.1)
    }

    /// The key's rank or position, for a search that sees this table's keys with a shorter lifetime, and so cannot
    /// borrow from it for long.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn locate<K: JoinKey<L, How>, How>(&self, key: &K) -> Option<usize> {
        let (digest, matches) = (self.digest(key), |other: &L| key.matches_other(other));
        if let Some(ranked) = &self.ranked {
            return ranked.rank_of(digest.integer()?, matches);
        }
        match self.locate_packed(&digest) {
            Some(position) => position,
            None => self.hashed.find_bucket_index(digest.finish(), |(other, _)| matches(other)),
        }
    }

    /// The result of a search, if the packed keys settle it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn locate_packed(&self, key: &Digest) -> Option<Option<usize>> {
        let words = self.packed.fitting(key)?;
        // The first key with the same tag is nearly always the one.
        match self.hashed.find_bucket_index(key.finish(), |_| true) {
            Some(position) if !self.packed.holds(position, words) => None,
            settled => Some(settled),
        }
    }

    #[inline(always)]
    pub(crate) fn at(&self, location: usize) -> Option<&S> {
        match &self.ranked {
            Some(ranked) => ranked.states.get(location),
            None => Some(&self.hashed.get_bucket(location)?.1),
        }
    }

    #[inline(always)]
    fn digest<K: JoinKey<L, How>, How>(&self, key: &K) -> Digest {
        let mut digest = Digest::new(&self.seed);
        key.hash_key(&mut digest);
        digest
    }
}
