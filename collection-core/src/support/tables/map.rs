//! The map that operations return.

use core::hash::{BuildHasher, Hash};
use core::hint::black_box;
use foldhash::fast::RandomState;
use indexmap::map::{RawEntryApiV1, raw_entry_v1::RawEntryMut};

/// The map that operations return. It keeps its keys in first-seen order.
pub type Map<K, V> = indexmap::IndexMap<K, V, RandomState>;

/// How many keys have their places fetched together.
const BATCH: usize = 64;
/// The index of a smaller map than this stays in the cache.
const LARGE: usize = 1 << 16;

pub(super) fn with_capacity<K, V>(keys: usize) -> Map<K, V> {
    Map::with_capacity_and_hasher(keys, RandomState::default())
}

/// Adds keys that are known to be new and to differ, and so compares none.
pub(super) fn extend_distinct<K: Hash, S, V>(
    map: &mut Map<K, V>,
    (keys, states): (Vec<K>, Vec<S>),
    finish: &mut dyn FnMut(S) -> V,
) {
    let (is_large, mut keys, mut states) = (map.capacity() >= LARGE, keys.into_iter(), states.into_iter());
    let mut hashes = [0; BATCH];
    while keys.len() > 0 {
        let hashes = &mut hashes[..keys.len().min(BATCH)];
        for (place, key) in keys.as_slice()[..hashes.len()].iter().enumerate() {
            hashes[place] = map.hasher().hash_one(key);
        }
        if is_large {
            // These reads wait for memory together, where the insertions would wait one after another.
            for hash in &*hashes {
                black_box(map.raw_entry_v1().index_from_hash(*hash, is_not_it));
            }
        }
        for &hash in &*hashes {
            if let (Some(key), Some(state)) = (keys.next(), states.next())
                && let RawEntryMut::Vacant(place) = map.raw_entry_mut_v1().from_hash(hash, is_not_it)
            {
                place.insert_hashed_nocheck(hash, key, finish(state));
            }
        }
    }
}

fn is_not_it<K>(_key: &K) -> bool {
    false
}

pub(crate) fn last_values<K: Hash + Eq, V>(pairs: impl Iterator<Item = (K, V)>) -> Map<K, V> {
    // `collect` would reserve room for every pair, however few keys there are.
    let mut map = Map::default();
    pairs.for_each(|(key, value)| drop(map.insert(key, value)));
    map
}
