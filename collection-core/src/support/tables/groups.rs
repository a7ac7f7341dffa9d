//! One state for each key, while items are grouped.

use super::{
    hash_key::HashKey,
    map::{self, Map},
    numbering::{Numbering, itself, push_sparingly},
    viewed_key::{Keying, Memory, View},
};
use std::{hash::Hash, iter::Zip, vec};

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
    pub(crate) keys: GroupKeys<K>,
    /// By the numbers of their keys.
    states: Vec<S>,
}

impl<K, S> Default for Groups<K, S> {
    #[inline]
    fn default() -> Self {
        Self { keys: GroupKeys(Numbering::default()), states: Vec::new() }
    }
}

impl<K: HashKey, S> Groups<K, S> {
    /// Calls `update` on the state for `key`, which `start` makes if the key is new.
    #[inline(always)]
    pub(crate) fn update(&mut self, key: K, start: impl FnOnce() -> S, update: impl FnOnce(&mut S)) {
        let number = match self.keys.0.search_by(&key, itself) {
            Ok(number) => number,
            Err(address) => {
                self.push(start());
                self.keys.0.insert(address, key, itself)
            }
        };
        update(&mut self.states[number]);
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
        match self.keys.0.add(key, itself) {
            Ok(_) => self.push(later),
            Err((number, _)) => merge(&mut self.states[number], later),
        }
    }

    /// Out of line, so that the loop over the items stays small.
    #[inline(never)]
    fn push(&mut self, state: S) {
        push_sparingly(&mut self.states, state);
    }

    pub(crate) fn into_map<V>(self, mut finish: impl FnMut(S) -> V) -> Map<K, V> {
        let mut map = map::with_capacity(self.states.len());
        map::extend_distinct(&mut map, self.into_columns(), &mut finish);
        map
    }
}

impl<K, S> Groups<K, S> {
    #[cfg(feature = "rayon")]
    pub(super) fn len(&self) -> usize {
        self.states.len()
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_columns(self) -> (Vec<K>, Vec<S>) {
        (self.keys.0.into_keys(), self.states)
    }
}

pub(crate) type Entries<K, S> = Zip<vec::IntoIter<K>, vec::IntoIter<S>>;

impl<K, S> IntoIterator for Groups<K, S> {
    type Item = (K, S);
    type IntoIter = Entries<K, S>;

    fn into_iter(self) -> Entries<K, S> {
        self.keys.0.into_keys().into_iter().zip(self.states)
    }
}
