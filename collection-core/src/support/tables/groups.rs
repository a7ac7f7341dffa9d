//! One state for each key, while items are grouped.

use super::{
    hash_key::HashKey,
    map::{self, Map},
    numbering::{Numbered, Numbering, push_sparingly},
    viewed_key::{Keying, Made, Memory},
};
use std::{iter::Zip, mem, vec};

/// A way to find the group of an item of type `T`: a function that gives its key, or one that lends it.
pub trait Grouping<T, K>: Keying<T, Numbering<K>, Answer = Numbered<K>> {}

impl<T, K, F: Keying<T, Numbering<K>, Answer = Numbered<K>>> Grouping<T, K> for F {}

/// The states lie apart from the keys, since most look-ups read no key.
pub(crate) struct Groups<K, S> {
    keys: Numbering<K>,
    states: Vec<S>,
}

impl<K, S> Default for Groups<K, S> {
    fn default() -> Self {
        Self { keys: Numbering::default(), states: Vec::new() }
    }
}

impl<K, S> Groups<K, S> {
    /// Adds each item to the state of its key, which `start` makes when the key is new.
    #[inline]
    pub(crate) fn of<T>(
        mut key: impl Grouping<T, K>,
        mut start: impl FnMut() -> S,
        mut add: impl FnMut(&mut S, T),
        items: impl Iterator<Item = T>,
    ) -> Self {
        let mut groups = Self::default();
        items.for_each(|item| {
            let (state, _spare_key) = groups.state_of(&item, &mut key, &mut start);
            add(state, item);
        });
        groups
    }

    /// The state for the key of `item`, and that key if it is to spare.
    #[inline(always)]
    pub(crate) fn state_of<T>(
        &mut self,
        item: &T,
        key: &mut impl Grouping<T, K>,
        start: impl FnOnce() -> S,
    ) -> (&mut S, Option<K>) {
        let Numbered { number, spare, .. } = key.look_up(item, &mut self.keys);
        (self.numbered(number, start), spare)
    }

    /// Makes `item` the state of its key.
    #[inline(always)]
    pub(crate) fn replace(&mut self, item: S, key: &mut impl Grouping<S, K>) {
        let number = key.look_up(&item, &mut self.keys).number;
        match self.states.get_mut(number) {
            Some(earlier) => *earlier = item,
            None => self.push(item),
        }
    }

    #[inline(always)]
    pub(crate) fn state(&mut self, key: K, start: impl FnOnce() -> S) -> &mut S
    where
        K: HashKey,
    {
        let number = self.keys.look_up(Made(key)).number;
        self.numbered(number, start)
    }

    /// Merges `later` into the state of `key`, or makes it the state if the key is new.
    #[cfg(any(feature = "rayon", feature = "timely"))]
    pub(crate) fn merge(&mut self, key: K, later: S, merge: impl FnOnce(&mut S, S))
    where
        K: HashKey,
    {
        match self.states.get_mut(self.keys.look_up(Made(key)).number) {
            Some(earlier) => merge(earlier, later),
            None => self.push(later),
        }
    }

    #[inline(always)]
    fn numbered(&mut self, number: usize, start: impl FnOnce() -> S) -> &mut S {
        if number >= self.states.len() {
            self.push(start());
        }
        &mut self.states[number]
    }

    /// Out of line, so that the loop over the items stays small.
    #[inline(never)]
    fn push(&mut self, state: S) {
        push_sparingly(&mut self.states, state);
    }

    #[cfg(feature = "rayon")]
    pub(super) fn len(&self) -> usize {
        self.states.len()
    }

    /// The keys and their states, in first-seen order. The index is freed.
    pub(crate) fn into_columns(self) -> (Vec<K>, Vec<S>) {
        (self.keys.into_keys(), self.states)
    }

    pub(crate) fn into_map<V>(self, finish: impl FnMut(S) -> V) -> Map<K, V>
    where
        K: HashKey,
    {
        let (keys, states) = self.into_columns();
        let mut map = map::with_capacity(keys.len());
        map::extend_distinct(&mut map, keys, states.into_iter().map(finish));
        map
    }
}

pub(crate) type Entries<K, S> = Zip<vec::IntoIter<K>, vec::IntoIter<S>>;

impl<K, S> IntoIterator for Groups<K, S> {
    type Item = (K, S);
    type IntoIter = Entries<K, S>;

    fn into_iter(self) -> Self::IntoIter {
        let (keys, states) = self.into_columns();
        keys.into_iter().zip(states)
    }
}

impl<K: HashKey> Groups<K, usize> {
    #[inline]
    pub(crate) fn counting(keys: impl Iterator<Item = K>) -> Self {
        let mut groups = Self::default();
        keys.for_each(|key| *groups.state(key, || 0) += 1);
        groups
    }
}

/// Adds a member to its group. Groups that grow side by side move at each reallocation, so small ones grow fourfold.
#[inline]
pub(crate) fn push_member<V>(group: &mut Vec<V>, member: V) {
    /// No group grows past this many bytes in that way, which bounds the room that is wasted.
    const SMALL: usize = 512;

    if group.len() == group.capacity() && mem::size_of_val(group.as_slice()) <= SMALL / 4 {
        group.reserve(3 * group.len());
    }
    group.push(member);
}
