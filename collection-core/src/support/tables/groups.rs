//! One state for each key, while items are grouped.
//!
//! Groups start [flat](super::flat_groups). They move to a [`Numbering`] and a list of states, for good, where that is
//! better: for a few close integers, for keys of many short texts, and for very many keys, which it neither moves as it
//! grows nor sorts at the end.

use super::{
    dense::Span,
    flat_groups::FlatGroups,
    hash_key::HashKey,
    index::{Address, FEWEST_DENSE},
    map::{self, Map},
    numbering::{Numbering, itself, push_sparingly},
    viewed_key::{Keying, Memory, View},
};
use std::{hash::Hash, iter::Zip, mem, vec};

/// A flat table is not doubled beyond this many keys, which is when one of 2^17 buckets is full.
const MOST_FLAT: usize = (1 << 17) / 8 * 7;

/// A longer array of close integers leaves the nearest cache, and its three reads then take longer than a flat table's two.
const MOST_DENSE: usize = 256;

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
    /// Of the flat keys that hash as an integer.
    span: Span,
    pub(crate) keys: GroupKeys<K>,
    /// By the numbers of their keys.
    states: Vec<S>,
}

impl<K, S> Default for Groups<K, S> {
    #[inline]
    fn default() -> Self {
        let keys = GroupKeys(Numbering::default());
        Self { is_flat: true, flat: FlatGroups::default(), span: Span::EMPTY, keys, states: Vec::new() }
    }
}

impl<K: HashKey, S> Groups<K, S> {
    /// Calls `update` on the state for `key`, which `start` makes if the key is new.
    #[inline(always)]
    pub(crate) fn update(&mut self, key: K, start: impl FnOnce() -> S, update: impl FnOnce(&mut S)) {
        update(match self.search(&key) {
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
        // Keys that were lent have been numbered from the start.
        self.is_flat &= self.states.is_empty();
        match self.search(&key) {
            Ok(earlier) => merge(earlier, later),
            Err(address) => _ = self.insert(address, key, later),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search(&mut self, key: &K) -> Result<&mut S, Address> {
        let (digest, matches) = (self.keys.0.digest(key), move |known: &K| known == key);
        if self.is_flat {
            return self.flat.find(&digest, matches).ok_or(Address::of(&digest));
        }
        Ok(&mut self.states[self.keys.0.search(&digest, matches, itself)?])
    }

    /// Out of line, so that the loop over the items stays small. So are its two ways, each of which would slow the other.
    #[inline(never)]
    fn insert(&mut self, address: Address, key: K, state: S) -> &mut S {
        if self.is_flat { self.insert_flat(address, key, state) } else { self.insert_numbered(address, key, state) }
    }

    #[inline(never)]
    fn insert_flat(&mut self, address: Address, key: K, state: S) -> &mut S {
        let (length, digest) = (self.flat.len(), self.keys.0.digest(&key));
        self.span = address.integer.map_or(self.span, |integer| self.span.with(integer));
        let is_dense = length >= FEWEST_DENSE && self.span.dense_len(length).is_some_and(|slots| slots <= MOST_DENSE);
        if !is_dense && length < MOST_FLAT && self.flat.admit(&digest) {
            return self.flat.insert((&digest, key), state);
        }
        let keys;
        (keys, self.states) = mem::take(&mut self.flat).into_slots().take_columns(length);
        self.keys.0.start_with(keys);
        self.is_flat = false;
        self.insert_numbered(address, key, state)
    }

    #[inline(never)]
    fn insert_numbered(&mut self, address: Address, key: K, state: S) -> &mut S {
        let number = self.keys.0.insert(address, key, itself);
        push_sparingly(&mut self.states, state);
        &mut self.states[number]
    }

    #[inline(never)]
    fn push(&mut self, state: S) {
        push_sparingly(&mut self.states, state);
    }

    pub(crate) fn into_map<V>(self, mut finish: impl FnMut(S) -> V) -> Map<K, V> {
        self.into_map_by(&mut finish)
    }

    /// Every stage has a `finish` of its own type, and behind `dyn` they share this function.
    fn into_map_by<V>(self, finish: &mut dyn FnMut(S) -> V) -> Map<K, V> {
        /// Flat groups are moved so many at a time, since fresh memory for them all takes as long as the moving.
        const RUN: usize = 512;

        let (length, mut slots) = (self.len(), self.flat.into_slots());
        let mut map = map::with_capacity(length);
        while slots.len() > 0 {
            map::extend_distinct(&mut map, slots.take_columns(RUN), finish);
        }
        map::extend_distinct(&mut map, (self.keys.0.into_keys(), self.states), finish);
        map
    }
}

impl<K, S> Groups<K, S> {
    pub(super) fn len(&self) -> usize {
        self.flat.len() + self.states.len()
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_columns(self) -> (Vec<K>, Vec<S>) {
        if self.flat.len() > 0 {
            self.flat.into_slots().take_columns(MOST_FLAT)
        } else {
            (self.keys.0.into_keys(), self.states)
        }
    }
}

pub(crate) type Entries<K, S> = Zip<vec::IntoIter<K>, vec::IntoIter<S>>;

impl<K, S> IntoIterator for Groups<K, S> {
    type Item = (K, S);
    type IntoIter = Entries<K, S>;

    fn into_iter(self) -> Entries<K, S> {
        let (keys, states) = self.into_columns();
        keys.into_iter().zip(states)
    }
}
