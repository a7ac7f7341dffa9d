//! The map that operations return, and the three ways of filling one.

use core::hash::Hash;

/// The map that operations return. It keeps its keys in first-seen order.
pub type Map<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;

pub(crate) fn all_values<K: Hash + Eq, V>(pairs: impl Iterator<Item = (K, V)>) -> Map<K, Vec<V>> {
    let mut groups: Map<K, Vec<V>> = Map::default();
    pairs.for_each(|(key, value)| groups.entry(key).or_default().push(value));
    groups
}

pub(crate) fn last_values<K: Hash + Eq, V>(pairs: impl Iterator<Item = (K, V)>) -> Map<K, V> {
    // `collect` would reserve room for every pair, however few keys there are.
    let mut map = Map::default();
    pairs.for_each(|(key, value)| drop(map.insert(key, value)));
    map
}

pub(crate) fn counts<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> Map<K, usize> {
    let mut counts = Map::default();
    keys.for_each(|key| *counts.entry(key).or_insert(0) += 1);
    counts
}
