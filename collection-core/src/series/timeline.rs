//! The items of a stage that takes a time, so that each partition has its own in the order of their times.
//!
//! A few partitions that are in order already stay interleaved, so their items are never moved. Otherwise the items are
//! put partition by partition, since the states of very many would not stay in the cache.

use std::cmp::Ordering;
use std::mem;

use super::partitions::{KeyOf, Partitions};
use crate::support::comparing::ranking::{Ascending, Direction, is_unordered};
use crate::support::tables::hash_key::HashKey;
use crate::support::tables::scatter::{places_by_number, scatter};

const MOST_INTERLEAVED: usize = 1 << 12;

#[derive(Clone)]
pub(super) struct Entry<T, Time> {
    pub(super) item: T,
    pub(super) time: Time,
    /// The number of its key.
    pub(super) partition: u32,
    /// How far ahead the partition's next entry is, if that has the same time. Otherwise it is 0.
    pub(super) to_tie: u32,
}

pub(super) struct Timeline<T, Time> {
    pub(super) entries: Vec<Entry<T, Time>>,
    /// The position of each partition's latest entry that has a time.
    latest: Vec<Option<u32>>,
    needs_grouping: bool,
}

impl<T, Time: PartialOrd + Clone> Timeline<T, Time> {
    /// Also gives the keys, by their numbers.
    #[inline]
    pub(super) fn read<K: HashKey>(
        mut key: impl KeyOf<T, K>,
        mut time: impl FnMut(&T) -> Time,
        items: impl Iterator<Item = T>,
    ) -> (Self, Vec<K>) {
        let entries = Vec::with_capacity(items.size_hint().0);
        let (mut timeline, mut keys) = (Self { entries, latest: Vec::new(), needs_grouping: false }, Partitions::new());
        items.for_each(|item| {
            let (partition, time) = (keys.number(key.key_of(&item), || ()) as u32, time(&item));
            timeline.entries.push(Entry { item, time, partition, to_tie: 0 });
            if !timeline.needs_grouping {
                timeline.link_last();
            }
        });
        assert!(
            u32::try_from(timeline.entries.len()).is_ok(),
            "a stage that takes a time holds at most {} items",
            u32::MAX
        );
        (timeline, keys.into_keys())
    }

    /// Compares the last entry with the one before it in its partition.
    #[inline]
    fn link_last(&mut self) {
        let Some((Entry { time, partition, .. }, earlier)) = self.entries.split_last_mut() else { return };
        let (partition, position) = (*partition as usize, earlier.len() as u32);
        if partition == self.latest.len() {
            self.latest.push(None);
            self.needs_grouping = partition == MOST_INTERLEAVED;
        }
        if !is_unordered(time)
            && let Some(latest) = self.latest[partition].replace(position)
        {
            let before = &mut earlier[latest as usize];
            match before.time.partial_cmp(time) {
                Some(Ordering::Equal) => before.to_tie = position - latest,
                Some(Ordering::Greater) => self.needs_grouping = true,
                _ => {}
            }
        }
    }

    /// If that groups the entries, it gives the new place of each.
    pub(super) fn put_in_order(&mut self, partitions: usize) -> Option<Vec<usize>> {
        if !self.needs_grouping {
            return None;
        }
        let mut places = Vec::from_iter(self.entries.iter().map(|entry| entry.partition as usize));
        places_by_number(&mut places, partitions);
        self.entries = scatter(places.len(), &places, mem::take(&mut self.entries));
        if !self.link_neighbours() {
            let moves = sorting_moves(self.entries.iter().map(|entry| (entry.partition, entry.time.clone())).collect());
            places.iter_mut().for_each(|place| *place = moves[*place]);
            self.entries = scatter(moves.len(), &moves, mem::take(&mut self.entries));
            self.link_neighbours();
        }
        Some(places)
    }

    /// Marks the ties among entries that are grouped, and says whether they are in order.
    fn link_neighbours(&mut self) -> bool {
        let mut is_in_order = true;
        for position in 0..self.entries.len() {
            let (entry, next) = (&self.entries[position], self.entries.get(position + 1));
            let next = next.filter(|next| next.partition == entry.partition).map(|next| &next.time);
            is_in_order &= next.is_none_or(|next| Ascending::compare(&entry.time, next).is_le());
            self.entries[position].to_tie = u32::from(next == Some(&entry.time));
        }
        is_in_order
    }

    pub(super) fn first_time(&self) -> Option<&Time> {
        self.entries.iter().map(|entry| &entry.time).find(|time| !is_unordered(time))
    }
}

/// Where each entry has to go for its partition to be in order. It is compiled once for a type of time.
fn sorting_moves<Time: PartialOrd>(entries: Vec<(u32, Time)>) -> Vec<usize> {
    let mut entries =
        Vec::from_iter(entries.into_iter().zip(0u32..).map(|((partition, time), origin)| (partition, origin, time)));
    for partition in entries.chunk_by_mut(|left, right| left.0 == right.0) {
        partition.sort_by(|left, right| Ascending::compare(&left.2, &right.2));
    }
    let mut moves = vec![0; entries.len()];
    entries.iter().enumerate().for_each(|(place, (_, origin, _))| moves[*origin as usize] = place);
    moves
}
