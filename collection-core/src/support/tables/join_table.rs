//! The hashed side of every join, sequential or parallel.
//!
//! Only [`Keys::find`] calls the key of the items, and only [`Keys::entry`] that of the others.

use super::{join_key::JoinKey, scatter::scatter};
use core::{
    hash::{BuildHasher, Hasher},
    ops::Range,
    slice,
};
use either::Either;
use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable};

/// A way to match items of type `T` with keys of type `L`. A key that borrows from the item can only be used in place.
///
/// The bound on the key stands on the methods, so that keys that differ are reported as such, and once.
pub trait Probing<T, L> {
    /// The items' key, which decides how an `L` is hashed.
    type Key;
    /// What [`Self::matches`] needs beside the item.
    type Held;

    fn hash<How>(&mut self, item: &T, hasher: &RandomState) -> (u64, Self::Held)
    where
        Self::Key: JoinKey<L, How>;

    fn matches<How>(&mut self, item: &T, held: &Self::Held, other: &L) -> bool
    where
        Self::Key: JoinKey<L, How>;
}

impl<T, K, L, F: FnMut(&T) -> K> Probing<T, L> for F {
    type Key = K;
    type Held = K;

    #[inline(always)]
    fn hash<How>(&mut self, item: &T, hasher: &RandomState) -> (u64, K)
    where
        K: JoinKey<L, How>,
    {
        let key = self(item);
        (hash_key(hasher, &key), key)
    }

    #[inline(always)]
    fn matches<How>(&mut self, _item: &T, key: &K, other: &L) -> bool
    where
        K: JoinKey<L, How>,
    {
        key.matches_other(other)
    }
}

#[inline(always)]
pub(crate) fn hash_key<K: JoinKey<L, How>, L, How>(hasher: &RandomState, key: &K) -> u64 {
    let mut hasher = hasher.build_hasher();
    key.hash_key(&mut hasher);
    hasher.finish()
}

/// The distinct keys of the others, each with a `G` that stands for its group.
///
/// `K`, the type of the items' key, decides how an `L` is hashed. Every call on one table must name the same.
#[derive(Clone)]
pub(crate) struct Keys<L, G = ()> {
    entries: HashTable<(L, G)>,
    hasher: RandomState,
}

impl<L, G> Default for Keys<L, G> {
    fn default() -> Self {
        Self { entries: HashTable::new(), hasher: RandomState::default() }
    }
}

impl<L, G> Keys<L, G> {
    /// The group that matches the key of `item`. Left to itself, the compiler makes this a call for text keys.
    #[inline(always)]
    pub(crate) fn find<T, How>(&self, item: &T, key: &mut impl Probing<T, L, Key: JoinKey<L, How>>) -> Option<&G> {
        let (hash, held) = key.hash(item, &self.hasher);
        self.entries.find(hash, |(other, _)| key.matches(item, &held, other)).map(|(_, group)| group)
    }

    /// The key of `other`, and its place in the table.
    #[inline]
    fn entry<K: JoinKey<L, How>, How, U>(
        &mut self,
        other: &U,
        other_key: impl FnOnce(&U) -> L,
    ) -> (L, Entry<'_, (L, G)>) {
        let key = other_key(other);
        let hash = |key: &L| hash_other::<K, L, How>(&self.hasher, key);
        let entry = self.entries.entry(hash(&key), |(held, _)| K::others_match(held, &key), |(held, _)| hash(held));
        (key, entry)
    }

    fn insert_new<K: JoinKey<L, How>, How>(&mut self, key: L, group: G) {
        let hash = |key: &L| hash_other::<K, L, How>(&self.hasher, key);
        self.entries.insert_unique(hash(&key), (key, group), |(held, _)| hash(held));
    }

    fn reserve<K: JoinKey<L, How>, How>(&mut self, more: usize) {
        self.entries.reserve(more, |(held, _)| hash_other::<K, L, How>(&self.hasher, held));
    }
}

#[inline]
fn hash_other<K: JoinKey<L, How>, L, How>(hasher: &RandomState, key: &L) -> u64 {
    let mut hasher = hasher.build_hasher();
    K::hash_other(key, &mut hasher);
    hasher.finish()
}

/// After this many others with no repeat, the keys are taken to be unique, and a table grows once for them all.
const SEEMS_UNIQUE: usize = 4096;

impl<L> Keys<L> {
    pub(crate) fn of<K: JoinKey<L, How>, How, U>(
        others: impl Iterator<Item = U>,
        mut other_key: impl FnMut(&U) -> L,
    ) -> Self {
        let mut keys = Self::default();
        others.for_each(|other| {
            let (key, entry) = keys.entry::<K, How, U>(&other, &mut other_key);
            entry.or_insert((key, ()));
        });
        keys
    }
}

/// The others by key.
#[derive(Clone)]
pub(crate) enum Rows<L, U> {
    /// No key repeats, which is the usual case, and each other lies beside its key to spare a second look-up.
    Unique(Keys<L, U>),
    /// The others with one key lie together in the `Vec`, in the order that they came.
    Grouped(Keys<L, Range<usize>>, Vec<U>),
}

impl<L, U> Default for Rows<L, U> {
    fn default() -> Self {
        Self::Unique(Keys::default())
    }
}

impl<L, U> Rows<L, U> {
    pub(crate) fn of<K: JoinKey<L, How>, How>(
        mut others: impl Iterator<Item = U>,
        mut other_key: impl FnMut(&U) -> L,
    ) -> Self {
        let expected = others.size_hint().0;
        let mut unique = Keys::default();
        unique.reserve::<K, How>(expected.min(SEEMS_UNIQUE));
        let repeat = others.find_map(|other| {
            if unique.entries.len() == SEEMS_UNIQUE {
                unique.reserve::<K, How>(expected.saturating_sub(SEEMS_UNIQUE));
            }
            match unique.entry::<K, How, U>(&other, &mut other_key) {
                (key, Entry::Vacant(slot)) => _ = slot.insert((key, other)),
                (_, Entry::Occupied(slot)) => return Some((slot.remove().0, other)),
            }
            None
        });
        let Some((repeated, second)) = repeat else { return Self::Unique(unique) };

        // For now a range starts at the number of its group, and only its length is final.
        let (mut keys, mut numbered) = (Keys::default(), Vec::with_capacity(expected));
        for (number, (key, other)) in [repeated].into_iter().chain(unique.entries).enumerate() {
            keys.insert_new::<K, How>(key, number..number + if number == 0 { 2 } else { 1 });
            numbered.push((number, other));
        }
        numbered.push((0, second));
        others.for_each(|other| {
            let next_number = keys.entries.len();
            let (key, entry) = keys.entry::<K, How, U>(&other, &mut other_key);
            let (_, group) = entry.or_insert((key, next_number..next_number)).into_mut();
            group.end += 1;
            numbered.push((group.start, other));
        });
        Self::grouped(keys, numbered)
    }

    /// A counting sort by the number of the group.
    fn grouped(mut keys: Keys<L, Range<usize>>, numbered: Vec<(usize, U)>) -> Self {
        let (mut next_free, mut taken) = (vec![0; keys.entries.len()], 0);
        for (_, group) in &mut keys.entries {
            next_free[group.start] = taken;
            *group = taken..taken + group.len();
            taken = group.end;
        }
        let placed = numbered.into_iter().map(|(number, other)| {
            next_free[number] += 1;
            (next_free[number] - 1, other)
        });
        #[expect(clippy::filter_map_identity, reason = "unlike `flatten`, this collects into the same allocation")]
        Self::Grouped(keys, scatter(taken, placed).into_iter().filter_map(|slot| slot).collect())
    }

    /// The others that match the key of `item`.
    #[inline]
    pub(crate) fn find<T, How>(&self, item: &T, key: &mut impl Probing<T, L, Key: JoinKey<L, How>>) -> &[U] {
        match self {
            Self::Unique(keys) => keys.find(item, key).map_or(&[], slice::from_ref),
            Self::Grouped(keys, rows) => keys.find(item, key).map_or(&[], |group| &rows[group.clone()]),
        }
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Unique(keys) => keys.entries.len(),
            Self::Grouped(_, rows) => rows.len(),
        }
    }

    /// The others, in no order.
    pub(crate) fn into_others(self) -> impl Iterator<Item = U> {
        match self {
            Self::Unique(keys) => Either::Left(keys.entries.into_iter().map(|(_, other)| other)),
            Self::Grouped(_, rows) => Either::Right(rows.into_iter()),
        }
    }
}
