//! The distinct keys of the others, each with a `G` that stands for its group.

use super::{
    key::JoinKey,
    listed::{self, Listed, Plan},
    probing::Probing,
};
use crate::support::tables::digest::Digest;
use core::{hash::Hasher, marker::PhantomData};
use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable};

/// Up to this many bytes, a table can afford to be half empty, where a search for an absent key ends sooner.
const ROOMY: usize = 1 << 17;

/// How the others' keys, of type `L`, are hashed and compared.
pub(crate) trait Hashing<L> {
    fn hash(key: &L, digest: &mut Digest);

    fn are_equal(left: &L, right: &L) -> bool;
}

/// The [`Hashing`] that lets the others' keys meet keys of type `K`.
pub(crate) struct Meeting<K, How>(PhantomData<(K, How)>);

impl<K: JoinKey<L, How>, L, How> Hashing<L> for Meeting<K, How> {
    #[inline(always)]
    fn hash(key: &L, digest: &mut Digest) {
        K::hash_other(key, digest);
    }

    #[inline(always)]
    fn are_equal(left: &L, right: &L) -> bool {
        K::others_match(left, right)
    }
}

/// A [`Hashing`] with its seed.
pub(crate) struct Seeded<'a, H>(&'a RandomState, PhantomData<fn() -> H>);

impl<'a, H> Seeded<'a, H> {
    #[inline(always)]
    pub(crate) fn new(seed: &'a RandomState) -> Self {
        Self(seed, PhantomData)
    }

    #[inline(always)]
    pub(crate) fn digest<L>(&self, key: &L) -> Digest
    where
        H: Hashing<L>,
    {
        let mut digest = Digest::new(self.0);
        H::hash(key, &mut digest);
        digest
    }
}

#[derive(Clone)]
pub(crate) struct Keys<L, G = ()> {
    pub(super) seed: RandomState,
    /// All keys are gathered here, each beside its group so that one miss fetches both.
    pub(super) hashed: HashTable<(L, G)>,
    /// Where they have moved, if another layout suits them better.
    listed: Option<Box<Listed<L, G>>>,
}

impl<L, G> Default for Keys<L, G> {
    fn default() -> Self {
        Self::new(RandomState::default())
    }
}

impl<L> Keys<L> {
    pub(crate) fn of<H: Hashing<L>, U>(others: impl Iterator<Item = U>, mut other_key: impl FnMut(&U) -> L) -> Self {
        let mut keys = Self::default();
        others.for_each(|other| keys.insert::<H>(other_key(&other)));
        keys.settled::<H>()
    }

    #[inline]
    pub(crate) fn insert<H: Hashing<L>>(&mut self, key: L) {
        self.entry::<H>(&key).or_insert((key, ()));
    }
}

impl<L, G> Keys<L, G> {
    pub(crate) fn new(seed: RandomState) -> Self {
        Self { seed, hashed: HashTable::new(), listed: None }
    }

    /// The group that matches the key of `item`. Left to itself, the compiler makes this a call for text keys.
    #[inline(always)]
    pub(crate) fn find<T, How>(&self, item: &T, key: &mut impl Probing<T, L, Key: JoinKey<L, How>>) -> Option<&G> {
        let mut digest = Digest::new(&self.seed);
        let held = key.hash(item, &mut digest);
        self.search(&digest, |other| key.matches(item, &held, other))
    }

    /// The digest has to be from this table's seed.
    #[inline(always)]
    pub(crate) fn search(&self, digest: &Digest, mut matches: impl FnMut(&L) -> bool) -> Option<&G> {
        match &self.listed {
            Some(listed) => listed.find(digest, matches),
            None => self.hashed.find(digest.finish(), |(other, _)| matches(other)).map(|(_, group)| group),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.listed.as_ref().map_or(self.hashed.len(), |listed| listed.len)
    }

    pub(crate) fn into_entries(self) -> impl Iterator<Item = (L, G)> {
        self.hashed.into_iter().chain(self.listed.into_iter().flat_map(|listed| listed.into_entries()))
    }

    #[inline]
    pub(super) fn entry<H: Hashing<L>>(&mut self, key: &L) -> Entry<'_, (L, G)> {
        let hash = |key: &L| Seeded::<H>::new(&self.seed).digest(key).finish();
        self.hashed.entry(hash(key), |(held, _)| H::are_equal(held, key), |(held, _)| hash(held))
    }

    pub(super) fn insert_new<H: Hashing<L>>(&mut self, key: L, group: G) {
        let hash = |key: &L| Seeded::<H>::new(&self.seed).digest(key).finish();
        self.hashed.insert_unique(hash(&key), (key, group), |(held, _)| hash(held));
    }

    pub(super) fn reserve<H: Hashing<L>>(&mut self, more: usize) {
        self.hashed.reserve(more, |(held, _)| Seeded::<H>::new(&self.seed).digest(held).finish());
    }

    fn plan<'a, H: Hashing<L>>(&self, entries: impl ExactSizeIterator<Item = &'a (L, G)>) -> Option<Plan>
    where
        (L, G): 'a,
    {
        Plan::for_keys::<L>(entries.len(), entries.map(|(key, _)| Seeded::<H>::new(&self.seed).digest(key)))
    }

    /// Whether the keys so far might be [`listed`](Self::listed), were there as many as `most` in all.
    pub(super) fn might_be_listed<H: Hashing<L>>(&self, most: usize) -> bool {
        let keys = self.hashed.iter().map(|(key, _)| Seeded::<H>::new(&self.seed).digest(key));
        Plan::for_keys::<L>(most, keys).is_some()
    }

    /// A table of the entries, unless a key repeats or they belong in a hash table.
    pub(crate) fn listed<H: Hashing<L>>(seed: &RandomState, entries: Vec<(L, G)>) -> Result<Self, Vec<(L, G)>> {
        let keys = Self::new(seed.clone());
        let Some(plan) = keys.plan::<H>(entries.iter()) else { return Err(entries) };
        let listed = Listed::new(plan, entries, Seeded::<H>::new(&keys.seed))?;
        Ok(Self { listed: Some(Box::new(listed)), ..keys })
    }

    /// The complete table, in the layout that is fastest to search.
    #[inline]
    pub(crate) fn settled<H: Hashing<L>>(self) -> Self {
        if self.hashed.len() < listed::FEWEST { self } else { self.laid_out::<H>() }
    }

    fn laid_out<H: Hashing<L>>(mut self) -> Self {
        if let Some(plan) = self.plan::<H>(self.hashed.iter()) {
            let entries = Vec::from_iter(core::mem::take(&mut self.hashed));
            match Listed::new(plan, entries, Seeded::<H>::new(&self.seed)) {
                Ok(listed) => self.listed = Some(Box::new(listed)),
                Err(entries) => entries.into_iter().for_each(|(key, group)| self.insert_new::<H>(key, group)),
            }
        } else if self.hashed.allocation_size() <= ROOMY {
            self.reserve::<H>(self.hashed.len());
        }
        self
    }
}
