//! One state for each key, while items are grouped.
//!
//! Groups start [flat](super::flat). They move to a [`Numbering`] and a list of states, for good, where that is better:
//! for very many keys, which it does not move as it grows or sort when it ends, and for keys of many short texts.

use super::{
    digest::Digest,
    flat::FlatGroups,
    hash_key::HashKey,
    map::{self, Map},
    numbering::{Address, Numbering, itself, push_sparingly},
    plain::is_plain,
    viewed_key::{Keying, Memory, View},
};
use std::{
    hash::Hash,
    iter::{Chain, Zip},
    mem, vec,
};

/// A flat table is not doubled beyond this many keys, which is when one of 2^17 buckets is full.
const MOST_FLAT: usize = (1 << 17) / 8 * 7;
/// Short text is packed once this many items have had it.
const TEXTS_BEFORE_PACKING: usize = 256;

/// The key of an item, as groups take it.
pub enum GroupKey<K> {
    Made(K),
    /// The key was only lent, so it has been looked up already, and this is its number.
    Lent(usize),
}

/// The memory in which the keys of groups are looked up while they are lent.
pub struct GroupKeys<K>(Numbering<K>);

impl<K: HashKey, V: View<Kept = K> + Hash> Memory<V> for GroupKeys<K> {
    type Answer = GroupKey<K>;

    #[inline(always)]
    fn look_up(&mut self, view: V) -> GroupKey<K> {
        if V::IS_MADE { GroupKey::Made(view.keep()) } else { GroupKey::Lent(self.0.number_of_view(view)) }
    }
}

/// A function that gives the key of each item, or one that lends the key of each.
pub trait GroupKeying<T, K>: Keying<T, GroupKeys<K>, Answer = GroupKey<K>> {}

impl<T, K, F: Keying<T, GroupKeys<K>, Answer = GroupKey<K>>> GroupKeying<T, K> for F {}

pub(crate) struct Groups<K, S> {
    is_flat: bool,
    flat: FlatGroups<K, S>,
    short_texts: usize,
    pub(crate) keys: GroupKeys<K>,
    states: Vec<S>,
}

impl<K, S> Default for Groups<K, S> {
    #[inline]
    fn default() -> Self {
        let keys = GroupKeys(Numbering::default());
        Self { is_flat: true, flat: FlatGroups::default(), short_texts: 0, keys, states: Vec::new() }
    }
}

impl<K: HashKey, S> Groups<K, S> {
    /// Calls `update` on the state for `key`, which `start` makes if the key is new.
    #[inline(always)]
    pub(crate) fn update(&mut self, key: K, start: impl FnOnce() -> S, update: impl FnOnce(&mut S)) {
        let digest = self.keys.0.digest(&key);
        if let Some(words) = digest.packed().filter(|_| self.short_texts < TEXTS_BEFORE_PACKING) {
            self.note_short_text(words.len());
        }
        update(match self.search(&digest, &key) {
            Ok(state) => state,
            Err(address) => self.insert(address, key, start()),
        });
    }

    /// [`update`](Self::update), for a key that may have been lent.
    #[inline(always)]
    pub(crate) fn update_any(&mut self, key: GroupKey<K>, start: impl FnOnce() -> S, update: impl FnOnce(&mut S)) {
        match key {
            GroupKey::Made(key) => self.update(key, start, update),
            GroupKey::Lent(number) => update(self.lent(number, start)),
        }
    }

    /// The state for a key that was lent, which `start` makes if the key is new.
    #[inline(always)]
    pub(super) fn lent(&mut self, number: usize, start: impl FnOnce() -> S) -> &mut S {
        if number >= self.states.len() {
            self.push(start());
        }
        &mut self.states[number]
    }

    pub(super) fn replace_lent(&mut self, number: usize, state: S) {
        match self.states.get_mut(number) {
            Some(earlier) => *earlier = state,
            None => self.push(state),
        }
    }

    /// Merges `later` into the state of `key`, or makes it the state if the key is new.
    #[cfg(any(feature = "rayon", feature = "timely"))]
    pub(crate) fn merge(&mut self, key: K, later: S, merge: impl FnOnce(&mut S, S)) {
        match self.search(&self.keys.0.digest(&key), &key) {
            Ok(earlier) => merge(earlier, later),
            Err(address) => _ = self.insert(address, key, later),
        }
    }

    #[inline(always)]
    fn search(&mut self, digest: &Digest, key: &K) -> Result<&mut S, Address> {
        if self.is_flat {
            self.flat.find(digest, key).ok_or_else(|| Address::of(digest))
        } else {
            self.keys.0.search(digest, |known| known == key, itself).map(|number| &mut self.states[number])
        }
    }

    /// Out of line, so that the loop over the items stays small.
    #[inline(never)]
    fn insert(&mut self, address: Address, key: K, state: S) -> &mut S {
        if self.is_flat && self.flat.len() == MOST_FLAT {
            self.move_to_numbering();
        }
        if self.is_flat {
            return self.flat.insert(address.hash, key, state, |key| self.keys.0.digest(key));
        }
        let number = self.keys.0.insert(address, key, itself);
        push_sparingly(&mut self.states, state);
        &mut self.states[number]
    }

    #[inline(never)]
    fn push(&mut self, state: S) {
        push_sparingly(&mut self.states, state);
    }

    #[inline(always)]
    fn note_short_text(&mut self, width: usize) {
        self.short_texts += 1;
        if self.short_texts == TEXTS_BEFORE_PACKING {
            self.pack(width);
        }
    }

    #[cold]
    fn pack(&mut self, width: usize) {
        if self.is_flat && is_plain::<K>() && !self.flat.try_to_pack(width, |key| self.keys.0.digest(key)) {
            self.move_to_numbering();
        }
    }

    #[cold]
    fn move_to_numbering(&mut self) {
        let keys;
        (keys, self.states) = mem::take(&mut self.flat).into_ordered().into_iter().unzip();
        self.keys.0.start_with(keys);
        self.is_flat = false;
    }

    pub(crate) fn into_map<V>(self, mut finish: impl FnMut(S) -> V) -> Map<K, V> {
        let (keys, states) = (self.keys.0.into_keys(), self.states);
        let flat = self.flat.into_ordered();
        let mut map = map::with_capacity(flat.len() + keys.len());
        flat.into_iter().for_each(|(key, state)| _ = map.insert(key, finish(state)));
        map::extend_distinct(&mut map, keys, states.into_iter().map(finish));
        map
    }
}

#[cfg(feature = "rayon")]
impl<K, S> Groups<K, S> {
    pub(super) fn len(&self) -> usize {
        self.flat.len() + self.states.len()
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_columns(self) -> (Vec<K>, Vec<S>) {
        if self.flat.len() == 0 { (self.keys.0.into_keys(), self.states) } else { self.into_iter().unzip() }
    }
}

pub(crate) type Entries<K, S> = Chain<vec::IntoIter<(K, S)>, Zip<vec::IntoIter<K>, vec::IntoIter<S>>>;

impl<K, S> IntoIterator for Groups<K, S> {
    type Item = (K, S);
    type IntoIter = Entries<K, S>;

    fn into_iter(self) -> Entries<K, S> {
        self.flat.into_ordered().into_iter().chain(self.keys.0.into_keys().into_iter().zip(self.states))
    }
}
