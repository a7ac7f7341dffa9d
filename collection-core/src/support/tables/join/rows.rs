//! The others by key.

use super::keys::{Hashing, Keys};
use crate::support::tables::{plain::is_integer, scatter::scatter};
use core::ops::Range;
use foldhash::fast::RandomState;

#[derive(Clone)]
pub(crate) struct Rows<L, U> {
    pub(crate) keys: Keys<L>,
    /// In the order of their keys' places. Those with one key are in the order that they came.
    pub(crate) others: Vec<U>,
    /// Where the others of each place start, and then their number. It is empty if no key repeats, the usual case.
    starts: Vec<usize>,
}

impl<L, U> Default for Rows<L, U> {
    fn default() -> Self {
        Self { keys: Keys::default(), others: Vec::new(), starts: Vec::new() }
    }
}

impl<L, U> Rows<L, U> {
    /// The iterator is `dyn` so that joins with different functions share this one.
    pub(crate) fn of<H: Hashing<L>>(seed: RandomState, rows: &mut dyn Iterator<Item = (L, U)>) -> Self {
        let (mut keys, length, are_integers) = (Keys::new(seed), rows.size_hint().0, is_integer::<L>());
        let (mut others, mut places) = (Vec::with_capacity(length), Vec::with_capacity(length));
        // Only integers wait for the end, since nothing can tell when one that repeats is dropped.
        let mut waiting = Vec::with_capacity(if are_integers { length } else { 0 });
        for (key, other) in rows {
            others.push(other);
            if are_integers { waiting.push(key) } else { places.push(keys.add::<H>(key)) }
        }
        if let Some(ranked) = keys.ranked::<H>(&waiting) {
            for key in &waiting {
                places.push(ranked.search(&H::digest(ranked.seed(), key), |_| true).unwrap_or_default());
            }
            return Self::arranged(ranked, others, places);
        }
        for key in waiting {
            places.push(keys.add::<H>(key));
        }
        Self::arranged(keys.completed::<H>(), others, places)
    }

    /// `places` has that of each other's key.
    fn arranged(keys: Keys<L>, others: Vec<U>, mut places: Vec<usize>) -> Self {
        let starts = if keys.len() < others.len() { spread(&mut places, keys.len()) } else { Vec::new() };
        let others = if ascend(&places) { others } else { scatter(places.len(), places.into_iter().zip(others)) };
        Self { keys, others, starts }
    }

    #[cfg(feature = "rayon")]
    pub(crate) fn are_unique(&self) -> bool {
        self.starts.is_empty()
    }

    /// Where in `others` those lie whose key has this place.
    #[inline(always)]
    pub(crate) fn range(&self, place: usize) -> Range<usize> {
        if self.starts.is_empty() { place..place + 1 } else { self.starts[place]..self.starts[place + 1] }
    }

    #[inline(always)]
    pub(crate) fn at(&self, place: Option<usize>) -> &[U] {
        match place {
            Some(place) => &self.others[self.range(place)],
            None => &[],
        }
    }
}

/// A counting sort, which turns the place of each other's key into its own position. Gives the `starts`.
fn spread(places: &mut [usize], keys: usize) -> Vec<usize> {
    let mut bounds = vec![0; keys + 1];
    places.iter().for_each(|place| bounds[*place] += 1);
    (0..keys).for_each(|place| bounds[place + 1] += bounds[place]);
    // Going backwards moves each bound from the end of its others to their start.
    for place in places.iter_mut().rev() {
        bounds[*place] -= 1;
        *place = bounds[*place];
    }
    bounds
}

fn ascend(positions: &[usize]) -> bool {
    positions.is_sorted()
}
