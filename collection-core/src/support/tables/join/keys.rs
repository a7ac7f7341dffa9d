//! The distinct keys of the others. Each has a *place*, which is below their number.

use super::{key::JoinKey, ranks::Ranks};
use crate::support::tables::{
    digest::Digest,
    index::{Index, Indexed},
    numbering::push_sparingly,
    plain::{is_integer, is_plain},
};
use core::marker::PhantomData;
use foldhash::fast::RandomState;

/// How the others' keys, of type `L`, are hashed and compared.
pub(crate) trait Hashing<L> {
    fn digest(seed: &RandomState, key: &L) -> Digest;

    fn are_equal(left: &L, right: &L) -> bool;
}

/// The [`Hashing`] that lets the others' keys meet keys of type `K`.
pub(crate) struct Meeting<K, How>(PhantomData<(K, How)>);

impl<K: JoinKey<L, How>, L, How> Hashing<L> for Meeting<K, How> {
    #[inline(always)]
    fn digest(seed: &RandomState, key: &L) -> Digest {
        let mut digest = Digest::new(seed);
        K::hash_other(key, &mut digest);
        digest
    }

    #[inline(always)]
    fn are_equal(left: &L, right: &L) -> bool {
        K::others_match(left, right)
    }
}

/// Either `ranks` has all the keys, or none.
#[derive(Clone)]
pub struct Keys<L> {
    keys: Vec<L>,
    index: Index,
    ranks: Ranks,
}

struct Stored<'a, L, H>(&'a Vec<L>, PhantomData<H>);

impl<L, H: Hashing<L>> Indexed for Stored<'_, L, H> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn digest(&self, seed: &RandomState, number: usize) -> Digest {
        H::digest(seed, &self.0[number])
    }

    fn are_plain(&self) -> bool {
        is_plain::<L>()
    }
}

impl<L> Default for Keys<L> {
    fn default() -> Self {
        Self::new(RandomState::default())
    }
}

impl<L> Keys<L> {
    pub(crate) fn new(seed: RandomState) -> Self {
        Self { keys: Vec::new(), index: Index::new(seed), ranks: Ranks::default() }
    }

    /// Holds no key that repeats. The iterator is `dyn` so that joins with different functions share this one.
    pub(crate) fn of<H: Hashing<L>>(seed: RandomState, all: &mut dyn Iterator<Item = L>) -> Self {
        let mut keys = Self::new(seed);
        for key in all {
            keys.add::<H>(key);
        }
        keys.settled::<H>()
    }

    pub(crate) fn len(&self) -> usize {
        self.keys.len() + self.ranks.len()
    }

    /// Gives the place of the key, which is the next one if it is new.
    #[inline]
    pub(super) fn add<H: Hashing<L>>(&mut self, key: L) -> usize {
        let (digest, keys) = (H::digest(&self.index.seed, &key), &self.keys);
        match self.index.search(&digest, |place| H::are_equal(&keys[place], &key), Stored::<L, H>(keys, PhantomData)) {
            Ok(place) => place,
            Err(address) => {
                let place = self.keys.len();
                push_sparingly(&mut self.keys, key);
                self.index.insert(address, place, &Stored::<L, H>(&self.keys, PhantomData));
                place
            }
        }
    }

    /// Makes the keys that were added ready to be found, perhaps at other places.
    pub(super) fn settled<H: Hashing<L>>(self) -> Self {
        self.ranked::<H>(&self.keys).unwrap_or_else(|| self.completed::<H>())
    }

    /// The same, at the places that they have.
    pub(super) fn completed<H: Hashing<L>>(mut self) -> Self {
        self.index.complete(&Stored::<L, H>(&self.keys, PhantomData));
        self
    }

    /// A table of `keys` with this one's seed, if they are integers that lie close enough. They may repeat.
    pub(super) fn ranked<H: Hashing<L>>(&self, keys: &[L]) -> Option<Self> {
        if !is_integer::<L>() {
            return None;
        }
        let ranks = Ranks::of(keys.len(), |position| H::digest(self.seed(), &keys[position]).integer())?;
        Some(Self { ranks, ..Self::new(self.seed().clone()) })
    }

    pub(super) fn seed(&self) -> &RandomState {
        &self.index.seed
    }

    #[cfg(feature = "rayon")]
    pub(super) fn into_added(self) -> Vec<L> {
        self.keys
    }

    /// Left to itself, the compiler makes this a call for text keys.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn place<K: JoinKey<L, How>, How>(&self, key: &K) -> Option<usize> {
        let mut digest = Digest::new(self.seed());
        key.hash_key(&mut digest);
        self.search(&digest, |other| key.matches_other(other))
    }

    /// The digest has to be from this table's seed.
    #[inline(always)]
    pub(super) fn search(&self, digest: &Digest, matches: impl Fn(&L) -> bool) -> Option<usize> {
        match digest.integer() {
            Some(integer) if self.keys.is_empty() => self.ranks.place(integer),
            _ => self.index.find(digest, move |place| matches(&self.keys[place])),
        }
    }
}
