//! The map that operations return, and the three ways of filling one.

use core::hash::{BuildHasher, Hash};
use foldhash::fast::RandomState;
use hashbrown::HashTable;

/// The map that operations return. It keeps its keys in first-seen order.
pub type Map<K, V> = indexmap::IndexMap<K, V, RandomState>;

pub(crate) fn all_values<K: Hash + Eq, V>(pairs: impl Iterator<Item = (K, V)>) -> Map<K, Vec<V>> {
    accumulate(pairs, push)
}

pub(crate) fn last_values<K: Hash + Eq, V>(pairs: impl Iterator<Item = (K, V)>) -> Map<K, V> {
    // `collect` would reserve room for every pair, however few keys there are.
    let mut map = Map::default();
    pairs.for_each(|(key, value)| drop(map.insert(key, value)));
    map
}

pub(crate) fn counts<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> Map<K, usize> {
    accumulate(keys.map(|key| (key, ())), |count, ()| *count += 1)
}

/// Adds each value to the state of its key.
///
/// A lookup in a `Map` goes through an index to the entry, often in a call. So once the keys have repeated enough to
/// pay for moving there and back, the states are kept in a flat table.
fn accumulate<K: Hash + Eq, V, S: Default>(
    mut pairs: impl Iterator<Item = (K, V)>,
    add: impl Fn(&mut S, V),
) -> Map<K, S> {
    const PAIRS_PER_KEY: usize = 8;
    const SHORT_INPUT: usize = 256;

    let (mut map, mut seen) = (Map::default(), 0);
    let keys_repeat = pairs.any(|(key, value)| {
        add(map.entry(key).or_default(), value);
        seen += 1;
        seen > SHORT_INPUT + PAIRS_PER_KEY * map.len()
    });
    if keys_repeat { accumulate_flat(map, pairs, add) } else { map }
}

fn accumulate_flat<K: Hash + Eq, V, S: Default>(
    mut map: Map<K, S>,
    pairs: impl Iterator<Item = (K, V)>,
    add: impl Fn(&mut S, V),
) -> Map<K, S> {
    let (mut table, hasher) = (HashTable::with_capacity(map.len()), RandomState::default());
    let insert = |table: &mut HashTable<(K, S, usize)>, hash, key, state| {
        table.insert_unique(hash, (key, state, table.len()), |(key, ..)| hasher.hash_one(key));
    };
    for (key, state) in map.drain(..) {
        insert(&mut table, hasher.hash_one(&key), key, state);
    }
    pairs.for_each(|(key, value)| {
        let hash = hasher.hash_one(&key);
        if let Some((_, state, _)) = table.find_mut(hash, |(known, ..)| key == *known) {
            add(state, value);
        } else {
            let mut state = S::default();
            add(&mut state, value);
            insert(&mut table, hash, key, state);
        }
    });
    let mut entries = Vec::from_iter(table);
    entries.sort_unstable_by_key(|(.., position)| *position);
    map.reserve(entries.len());
    map.extend(entries.into_iter().map(|(key, state, _)| (key, state)));
    map
}

/// Groups that grow side by side move at each reallocation, so small ones grow fourfold instead of twofold.
#[inline]
fn push<V>(group: &mut Vec<V>, value: V) {
    /// No group grows past this many bytes in that way, which bounds the room that is wasted.
    const SMALL: usize = 512;

    if group.len() == group.capacity() && size_of_val(group.as_slice()) <= SMALL / 4 {
        group.reserve(3 * group.len());
    }
    group.push(value);
}
