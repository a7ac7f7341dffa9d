//! The operations that return a map by key, for keys that are given and for keys that are lent.

use super::{
    groups::{GroupKey, GroupKeying, GroupKeys, Groups},
    hash_key::HashKey,
    map::{self, Map},
};
use indexmap::map::Entry;
use std::{convert::identity, mem};

/// No more items than this go straight into the map, since they would not repay another table.
const FEW_ITEMS: usize = 128;

/// Adds the value that `split` takes from each item to the state of its key.
#[inline]
fn states<T, K: HashKey, V, S>(
    mut split: impl FnMut(T, &mut GroupKeys<K>) -> (GroupKey<K>, V),
    mut start: impl FnMut() -> S,
    mut add: impl FnMut(&mut S, V),
    items: impl Iterator<Item = T>,
) -> Map<K, S> {
    let mut groups = Groups::default();
    if items.size_hint().1.is_none_or(|most| most > FEW_ITEMS) {
        items.for_each(|item| {
            let (key, value) = split(item, &mut groups.keys);
            groups.update_any(key, &mut start, |state| add(state, value));
        });
        return groups.into_map(identity);
    }
    let mut map = Map::default();
    items.for_each(|item| match split(item, &mut groups.keys) {
        (GroupKey::Made(key), value) => add(entry_in_small(&mut map, key).or_insert_with(&mut start), value),
        (GroupKey::Lent(number), value) => add(groups.lent(number, &mut start), value),
    });
    if map.is_empty() { groups.into_map(identity) } else { map }
}

#[inline]
fn entry_in_small<K: HashKey, S>(map: &mut Map<K, S>, key: K) -> Entry<'_, K, S> {
    /// A map that starts smaller spends most of its time on growing.
    const FIRST_CAPACITY: usize = 7;

    if map.is_empty() {
        *map = map::with_capacity(FIRST_CAPACITY);
    }
    map.entry(key)
}

#[inline(always)]
fn keyed_by<T, K>(mut key: impl GroupKeying<T, K>) -> impl FnMut(T, &mut GroupKeys<K>) -> (GroupKey<K>, T) {
    move |item, known| (key.look_up(&item, known), item)
}

#[inline]
pub(crate) fn members<T, K: HashKey>(key: impl GroupKeying<T, K>, items: impl Iterator<Item = T>) -> Map<K, Vec<T>> {
    states(keyed_by(key), Vec::new, push_member, items)
}

#[inline]
pub(crate) fn all_values<K: HashKey, V>(pairs: impl Iterator<Item = (K, V)>) -> Map<K, Vec<V>> {
    states(|(key, value), _| (GroupKey::Made(key), value), Vec::new, push_member, pairs)
}

#[inline]
pub(crate) fn counts<T, K: HashKey>(mut key: impl GroupKeying<T, K>, items: impl Iterator<Item = T>) -> Map<K, usize> {
    states(|item, known| (key.look_up(&item, known), ()), || 0, |count, ()| *count += 1, items)
}

#[inline]
pub(crate) fn frequencies<K: HashKey>(keys: impl Iterator<Item = K>) -> Map<K, usize> {
    states(|key, _| (GroupKey::Made(key), ()), || 0, |count, ()| *count += 1, keys)
}

#[inline]
pub(crate) fn folds<T, K: HashKey, A: Clone>(
    key: impl GroupKeying<T, K>,
    start: A,
    mut f: impl FnMut(A, T) -> A,
    items: impl Iterator<Item = T>,
) -> Map<K, A> {
    // `f` takes an accumulator by value, so a spare one stands in its slot meanwhile.
    let mut spare = Some(start.clone());
    let add = |slot: &mut A, item| {
        spare = spare.take().map(|spare| {
            let folded = f(mem::replace(slot, spare), item);
            mem::replace(slot, folded)
        });
    };
    states(keyed_by(key), || start.clone(), add, items)
}

/// Most keys of an index are new, so those that are made go straight into the map.
#[inline]
pub(crate) fn last_members<T, K: HashKey>(
    mut key: impl GroupKeying<T, K>,
    items: impl Iterator<Item = T>,
) -> Map<K, T> {
    let (mut map, mut groups) = (Map::default(), Groups::default());
    items.for_each(|item| match key.look_up(&item, &mut groups.keys) {
        GroupKey::Made(key) => drop(map.insert(key, item)),
        GroupKey::Lent(number) => groups.replace_lent(number, item),
    });
    if map.is_empty() { groups.into_map(identity) } else { map }
}

/// Adds a member to its group. Groups that grow side by side move at each reallocation, so small ones grow fourfold.
#[inline]
pub(crate) fn push_member<V>(group: &mut Vec<V>, member: V) {
    /// No group grows past this many bytes in that way, which bounds the room that is wasted.
    const SMALL: usize = 512;

    if group.len() == group.capacity() && size_of_val(group.as_slice()) <= SMALL / 4 {
        group.reserve(3 * group.len());
    }
    group.push(member);
}
