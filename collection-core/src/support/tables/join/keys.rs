//! The distinct keys of the others. Each has a *number*, which is below their count.

use super::{key::JoinKey, ranks::Ranks};
use crate::support::tables::{
    digest::{Digest, ShortHash},
    flat::{Entry, Flat},
    plain::{is_integer, is_plain},
    scatter::scatter,
};
use core::{hash::Hasher, marker::PhantomData, mem};
use foldhash::fast::RandomState;

/// How the others' keys, of type `L`, are hashed and compared.
pub(crate) trait Hashing<L> {
    fn digest(seed: &RandomState, key: &L) -> Digest;

    fn are_equal(left: &L, right: &L) -> bool;

    fn are_plain() -> bool;
}

/// The [`Hashing`] that lets the others' keys meet keys of type `K`.
pub(crate) struct Meeting<K, How>(PhantomData<(K, How)>);

impl<K: JoinKey<L, How>, L, How> Hashing<L> for Meeting<K, How> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digest(seed: &RandomState, key: &L) -> Digest {
        let mut digest = Digest::new(seed);
        K::hash_other(key, &mut digest);
        digest
    }

    #[inline(always)]
    fn are_equal(left: &L, right: &L) -> bool {
        K::others_match(left, right)
    }

    fn are_plain() -> bool {
        is_plain::<K>() && is_plain::<L>()
    }
}

/// They are all in `hashed`, where each has room for a `U` beside it, or all in `ranks`.
#[derive(Clone)]
pub struct Keys<L, U = ()> {
    seed: RandomState,
    hashed: Flat<L, Option<U>>,
    ranks: Ranks,
    /// The keys by their ranks, unless they are primitive integers, of which a rank says all.
    ranked: Vec<L>,
}

impl<L, U> Default for Keys<L, U> {
    fn default() -> Self {
        Self::new(RandomState::default())
    }
}

impl<L> Keys<L> {
    /// Holds no key that repeats.
    pub(crate) fn of<H: Hashing<L>>(seed: RandomState, all: impl Iterator<Item = L>) -> Self {
        let mut keys = Self::new(seed);
        for key in all {
            keys.add::<H>(key, &mut None);
        }
        keys.settled::<H>()
    }

    /// Ranks the keys that were added, if they allow it.
    pub(super) fn settled<H: Hashing<L>>(mut self) -> Self {
        if self.hashed.any_key().is_some_and(|key| self.integer_of::<H>(key).is_some()) {
            let added = self.take_added();
            if let Err(added) = self.rank::<H>(added) {
                // With room to spare, a search for an absent key ends sooner.
                self.reserve(2 * added.len());
                added.into_iter().for_each(|key| _ = self.add::<H>(key, &mut None));
            }
        }
        self
    }

    pub(super) fn take_added(&mut self) -> Vec<L> {
        mem::take(&mut self.hashed).into_columns().0
    }
}

impl<L, U> Keys<L, U> {
    pub(crate) fn new(seed: RandomState) -> Self {
        Self { seed, hashed: Flat::default(), ranks: Ranks::default(), ranked: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.hashed.len() + self.ranks.len()
    }

    pub(super) fn reserve(&mut self, more: usize) {
        self.hashed.reserve(more);
    }

    /// Gives the key's number. If it is new, that is the next one, and it takes what is to be `beside` it.
    #[inline]
    pub(crate) fn add<H: Hashing<L>>(&mut self, key: L, beside: &mut Option<U>) -> usize {
        self.hashed.add((&H::digest(&self.seed, &key), key), H::are_equal, H::are_plain, || beside.take()) as usize
    }

    /// Moves what is beside the keys to `others`, and the numbers of those keys to `numbers`.
    pub(super) fn take_others(&mut self, others: &mut Vec<U>, numbers: &mut Vec<usize>) {
        for entry in self.hashed.entries() {
            if let Some(other) = entry.state.take() {
                others.push(other);
                numbers.push(entry.number as usize);
            }
        }
    }

    pub(super) fn integer_of<H: Hashing<L>>(&self, key: &L) -> Option<i64> {
        H::digest(&self.seed, key).integer()
    }

    /// Fills an empty table and gives the number of each key, or hands them back if they are no close integers.
    pub(super) fn rank<H: Hashing<L>>(&mut self, keys: Vec<L>) -> Result<Vec<usize>, Vec<L>> {
        let integer_at = |position: usize| self.integer_of::<H>(&keys[position]);
        let Some((ranks, numbers)) = Ranks::of(keys.len(), integer_at) else { return Err(keys) };
        if !is_integer::<L>() {
            // Keys of another type may differ where their integers do not.
            if ranks.len() < keys.len() {
                return Err(keys);
            }
            self.ranked = scatter(keys.len(), &numbers, keys);
        }
        self.ranks = ranks;
        Ok(numbers)
    }

    /// Left to itself, the compiler makes this a call for text keys.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find<K: JoinKey<L, How>, How>(&self, key: &K) -> Option<Found<'_, U>> {
        self.search(&self.digest(key), |other| key.matches_other(other))
    }

    /// The digest has to be from this table's seed.
    #[inline(always)]
    pub(super) fn search(&self, digest: &Digest, matches: impl Fn(&L) -> bool) -> Option<Found<'_, U>> {
        match digest.integer().filter(|_| self.hashed.len() == 0) {
            Some(integer) => self.rank_of(integer, matches).map(Found::ranked),
            None => self.hashed.find(digest, matches).map(Found::hashed),
        }
    }

    /// For a search that sees this table's keys with a shorter lifetime, and so cannot borrow from it for long.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn locate<K: JoinKey<L, How>, How>(&self, key: &K) -> Option<Location> {
        let (digest, matches) = (self.digest(key), |other: &L| key.matches_other(other));
        match digest.integer().filter(|_| self.hashed.len() == 0) {
            Some(integer) => self.rank_of(integer, matches).map(Location::Ranked),
            None => self.hashed.locate(ShortHash::of(digest.finish()), matches).map(Location::Hashed),
        }
    }

    #[inline(always)]
    pub(crate) fn at(&self, location: Location) -> Option<Found<'_, U>> {
        match location {
            Location::Ranked(rank) => Some(Found::ranked(rank)),
            Location::Hashed(position) => self.hashed.at(position).map(Found::hashed),
        }
    }

    #[inline(always)]
    fn digest<K: JoinKey<L, How>, How>(&self, key: &K) -> Digest {
        let mut digest = Digest::new(&self.seed);
        key.hash_key(&mut digest);
        digest
    }

    #[inline(always)]
    fn rank_of(&self, integer: i64, matches: impl Fn(&L) -> bool) -> Option<usize> {
        let rank = self.ranks.place(integer)?;
        (rank >= self.ranked.len() || matches(&self.ranked[rank])).then_some(rank)
    }
}

pub enum Location {
    Ranked(usize),
    Hashed(usize),
}

pub struct Found<'t, U> {
    pub(crate) number: usize,
    pub(super) beside: Option<&'t U>,
}

impl<'t, U> Found<'t, U> {
    #[inline(always)]
    fn ranked(number: usize) -> Self {
        Self { number, beside: None }
    }

    #[inline(always)]
    fn hashed<L>(entry: &'t Entry<L, Option<U>>) -> Self {
        Self { number: entry.number as usize, beside: entry.state.as_ref() }
    }
}
