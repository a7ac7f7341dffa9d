//! The hashed side of every join, sequential or parallel.
//!
//! Only [`Keys::find`] calls the key of the items, and only [`Keys::insert`] that of the others.

use super::{join_key::JoinKey, scatter::scatter};
use core::{
    hash::{BuildHasher, Hasher},
    iter,
    ops::Range,
};
use foldhash::fast::RandomState;
use hashbrown::HashTable;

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
    /// The group that matches the key of `item`.
    #[inline]
    pub(crate) fn find<T, K: JoinKey<L, How>, How>(&self, item: &T, key: impl FnOnce(&T) -> K) -> Option<&G> {
        let key = key(item);
        let mut hasher = self.hasher.build_hasher();
        key.hash_key(&mut hasher);
        self.entries.find(hasher.finish(), |(other, _)| key.matches_other(other)).map(|(_, group)| group)
    }

    /// The group for the key of `other`, which is `empty` if that key is new.
    #[inline]
    fn insert<U, K: JoinKey<L, How>, How>(&mut self, other: &U, other_key: impl FnOnce(&U) -> L, empty: G) -> &mut G {
        let key = other_key(other);
        let hash = |key: &L| hash_other::<K, L, How>(&self.hasher, key);
        let entry = self.entries.entry(hash(&key), |(held, _)| K::others_match(held, &key), |(held, _)| hash(held));
        &mut entry.or_insert((key, empty)).into_mut().1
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

impl<L> Keys<L> {
    pub(crate) fn of<K: JoinKey<L, How>, How, U>(
        others: impl Iterator<Item = U>,
        mut other_key: impl FnMut(&U) -> L,
    ) -> Self {
        let mut keys = Self::default();
        others.for_each(|other| _ = keys.insert::<U, K, How>(&other, &mut other_key, ()));
        keys
    }
}

/// The others in one `Vec`, where those with one key lie together and in their own order.
#[derive(Clone)]
pub(crate) struct Rows<L, U> {
    keys: Keys<L, Range<usize>>,
    rows: Vec<U>,
    /// For each of the others, in the order that they came, its row. Empty if no key repeats, as none has moved.
    places: Vec<usize>,
}

impl<L, U> Default for Rows<L, U> {
    fn default() -> Self {
        Self { keys: Keys::default(), rows: Vec::new(), places: Vec::new() }
    }
}

impl<L, U> Rows<L, U> {
    /// After this many others with no repeat, the keys are taken to be unique, and the table grows once for them all.
    const SEEMS_UNIQUE: usize = 4096;

    pub(crate) fn of<K: JoinKey<L, How>, How>(
        others: impl Iterator<Item = U>,
        mut other_key: impl FnMut(&U) -> L,
    ) -> Self {
        let expected = others.size_hint().0;
        let (mut keys, mut rows, mut firsts) = (Keys::default(), Vec::with_capacity(expected), Vec::new());
        // For now a range starts at the first row that has its key, and only its length is final.
        others.for_each(|other| {
            let row = rows.len();
            if row == Self::SEEMS_UNIQUE && firsts.is_empty() {
                keys.reserve::<K, How>(expected.saturating_sub(row));
            }
            let group = keys.insert::<U, K, How>(&other, &mut other_key, row..row);
            group.end += 1;
            if !firsts.is_empty() {
                firsts.push(group.start);
            } else if group.start != row {
                firsts.reserve(rows.capacity());
                firsts.extend((0..row).chain(iter::once(group.start)));
            }
            rows.push(other);
        });
        if firsts.is_empty() { Self { keys, rows, places: firsts } } else { Self::gathered(keys, rows, firsts) }
    }

    /// A counting sort. `places` begins as the first row with the key of each row.
    fn gathered(mut keys: Keys<L, Range<usize>>, rows: Vec<U>, mut places: Vec<usize>) -> Self {
        let (mut next_free, mut taken) = (vec![0; rows.len()], 0);
        for (_, group) in &mut keys.entries {
            next_free[group.start] = taken;
            *group = taken..taken + group.len();
            taken = group.end;
        }
        for place in &mut places {
            let free = &mut next_free[*place];
            *place = *free;
            *free += 1;
        }
        drop(next_free);
        let slots = scatter(rows.len(), places.iter().copied().zip(rows));
        #[expect(clippy::filter_map_identity, reason = "unlike `flatten`, this collects into the same allocation")]
        let rows = slots.into_iter().filter_map(|slot| slot).collect();
        Self { keys, rows, places }
    }

    /// The rows that match the key of `item`, of which there is at least one.
    #[inline]
    pub(crate) fn find<T, K: JoinKey<L, How>, How>(&self, item: &T, key: impl FnOnce(&T) -> K) -> Option<Range<usize>> {
        self.keys.find(item, key).cloned()
    }

    #[inline]
    pub(crate) fn rows(&self) -> &[U] {
        &self.rows
    }

    #[cfg(feature = "rayon")]
    pub(crate) fn has_unique_keys(&self) -> bool {
        self.places.is_empty()
    }

    /// The others in the order that they came, without those whose row is marked in `dropped`.
    pub(crate) fn into_others_but(self, dropped: &[bool]) -> Vec<U> {
        let kept = self.rows.into_iter().zip(dropped).map(|(other, dropped)| (!dropped).then_some(other));
        if self.places.is_empty() {
            return kept.flatten().collect();
        }
        let mut slots: Vec<Option<U>> = kept.collect();
        self.places.into_iter().filter_map(|place| slots[place].take()).collect()
    }
}

/// Yields an item beside each of a range of rows. The last gets the item itself, so one match takes no clone.
#[derive(Clone)]
pub(crate) struct Beside<T> {
    item: Option<T>,
    rows: Range<usize>,
}

impl<T> Beside<T> {
    pub(crate) const ENDED: Self = Self { item: None, rows: 0..0 };

    #[inline]
    pub(crate) fn new(item: T, rows: Range<usize>) -> Self {
        Self { item: Some(item), rows }
    }
}

impl<T: Clone> Iterator for Beside<T> {
    type Item = (T, usize);

    #[inline]
    fn next(&mut self) -> Option<(T, usize)> {
        let row = self.rows.next()?;
        Some((if self.rows.is_empty() { self.item.take() } else { self.item.clone() }?, row))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rows.size_hint()
    }

    #[inline]
    fn fold<A, F: FnMut(A, (T, usize)) -> A>(mut self, start: A, mut f: F) -> A {
        let (Some(item), Some(last)) = (self.item, self.rows.next_back()) else { return start };
        let folded = self.rows.fold(start, |folded, row| f(folded, (item.clone(), row)));
        f(folded, (item, last))
    }
}
