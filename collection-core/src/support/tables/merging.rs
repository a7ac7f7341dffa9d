//! Merging the groups of consecutive stretches of an input.
//!
//! A key that several stretches have is left in the first of them, and takes in the states of the others. What is then
//! left of the stretches, end to end, is in first-seen order, so nothing has to be sorted or moved.

use super::{
    groups::Groups,
    hash_key::HashKey,
    map::{self, Map},
    partitions::{self, Partition},
};
use core::hash::BuildHasher;
use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

/// Fewer keys than this are merged sooner than they are dealt out.
const MANY_KEYS: usize = 1 << 12;

/// Distinct keys and their states, in runs.
pub(crate) struct Merged<K, S>(Vec<(Vec<K>, Vec<S>)>);

impl<K: HashKey + Send, S: Send> Merged<K, S> {
    /// `absorb` moves what is in a later state into an earlier one.
    pub(crate) fn of(stretches: Vec<Groups<K, S>>, absorb: impl Fn(&mut S, &mut S) + Sync) -> Self {
        let later_keys: usize = stretches.iter().skip(1).map(Groups::len).sum();
        if later_keys >= MANY_KEYS {
            return Self::by_partition(stretches.into_par_iter().map(Groups::into_columns).collect(), absorb);
        }
        let merged = stretches.into_iter().reduce(|mut all, later| {
            for (key, state) in later {
                all.merge(key, state, |earlier, mut later| absorb(earlier, &mut later));
            }
            all
        });
        Self(merged.into_iter().map(Groups::into_columns).collect())
    }

    fn by_partition(mut stretches: Vec<(Vec<K>, Vec<S>)>, absorb: impl Fn(&mut S, &mut S) + Sync) -> Self {
        let mut are_first = Vec::from_iter(stretches.iter().map(|(keys, _)| vec![true; keys.len()]));
        let total = are_first.iter().map(Vec::len).sum();
        let (seed, count, length) =
            (RandomState::default(), partitions::count_for(total), partitions::run_length(total));

        let mut runs = Vec::new();
        for ((keys, states), are_first) in stretches.iter_mut().zip(&mut are_first) {
            runs.extend(keys.chunks_mut(length).zip(states.chunks_mut(length)).zip(are_first.chunks_mut(length)));
        }
        let groups = runs.into_par_iter().map(|((keys, states), are_first)| {
            let columns = keys.iter_mut().zip(states).zip(are_first);
            columns.map(|((key, state), is_first)| Group { hash: seed.hash_one(&*key), key, state, is_first })
        });
        partitions::deal(count, |group| partitions::of_hash(group.hash, count), groups)
            .for_each(|partition| absorb_repeats(partition, &absorb));

        (&mut stretches, are_first).into_par_iter().for_each(|((keys, states), are_first)| {
            keep_marked(keys, &are_first);
            keep_marked(states, &are_first);
        });
        Self(stretches)
    }

    pub(crate) fn map_states<V: Send, T: Clone + Send>(self, with: T, f: impl Fn(&T, S) -> V + Sync) -> Merged<K, V> {
        let mapped = self.0.into_par_iter().map_with(with, |with, (keys, states)| {
            (keys, states.into_par_iter().map_with(with.clone(), |with, state| f(with, state)).collect())
        });
        Merged(mapped.collect())
    }

    pub(crate) fn into_keys(self) -> Vec<K> {
        let runs = self.0.into_iter().map(|(keys, _)| keys);
        let joined = runs.reduce(|mut all, mut later| {
            all.append(&mut later);
            all
        });
        joined.unwrap_or_default()
    }

    /// This is the part that stays on one thread, since a `Map` cannot be filled from several.
    pub(crate) fn into_map<V>(self, mut finish: impl FnMut(S) -> V) -> Map<K, V> {
        let mut map = map::with_capacity(self.0.iter().map(|(keys, _)| keys.len()).sum());
        self.0.into_iter().for_each(|columns| map::extend_distinct(&mut map, columns, &mut finish));
        map
    }
}

/// A group of one stretch. The key is borrowed exclusively, since it need not be `Sync`.
struct Group<'a, K, S> {
    hash: u64,
    key: &'a mut K,
    state: &'a mut S,
    is_first: &'a mut bool,
}

fn absorb_repeats<K: Eq, S>(groups: Partition<Group<'_, K, S>>, absorb: impl Fn(&mut S, &mut S)) {
    let mut firsts = HashTable::<Group<'_, K, S>>::with_capacity(groups.len());
    groups.into_values().for_each(|group| {
        match firsts.entry(group.hash, |first| first.hash == group.hash && first.key == group.key, |first| first.hash) {
            Entry::Vacant(slot) => _ = slot.insert(group),
            Entry::Occupied(first) => {
                absorb(first.into_mut().state, group.state);
                *group.is_first = false;
            }
        }
    });
}

fn keep_marked<T>(values: &mut Vec<T>, marks: &[bool]) {
    let mut marks = marks.iter();
    values.retain(|_| marks.next() == Some(&true));
}
