//! The others by key.

use super::{
    filling::Filling,
    keys::{Found, Hashing, Keys},
};
use crate::support::tables::scatter::{places_by_number, scatter};
use core::{ops::Range, slice};
use foldhash::fast::RandomState;

#[derive(Clone)]
pub(crate) struct Rows<L, U> {
    /// Hashed keys that do not repeat, which is the usual case, each have their other beside them.
    pub(crate) keys: Keys<L, U>,
    /// Otherwise the others are here, by the numbers of their keys. Those with one key are in the order that they came.
    listed: Vec<U>,
    /// Where the others of each key start, and then their count. It is empty if no key repeats.
    starts: Vec<usize>,
}

impl<L, U> Default for Rows<L, U> {
    fn default() -> Self {
        Self { keys: Keys::default(), listed: Vec::new(), starts: Vec::new() }
    }
}

impl<L, U> Rows<L, U> {
    #[inline]
    pub(crate) fn of<H: Hashing<L>>(seed: RandomState, rows: impl Iterator<Item = (L, U)>) -> Self {
        let mut filling = Filling::new(seed, rows.size_hint());
        for (key, other) in rows {
            filling.push::<H>(key, other);
        }
        Self::filled::<H>(filling)
    }

    /// Apart from the loop, so that joins with different functions share it.
    fn filled<H: Hashing<L>>(filling: Filling<L, U>) -> Self {
        let (keys, others, mut numbers) = filling.finish::<H>();
        let starts = if keys.len() < others.len() { places_by_number(&mut numbers, keys.len()) } else { Vec::new() };
        Self { keys, listed: scatter(numbers.len(), &numbers, others), starts }
    }

    pub(crate) fn len(&self) -> usize {
        self.listed.len().max(self.keys.len())
    }

    pub(crate) fn are_unique(&self) -> bool {
        self.starts.is_empty()
    }

    /// The other of a key, if no key repeats.
    #[inline(always)]
    pub(crate) fn only<'t>(&'t self, found: Option<Found<'t, U>>) -> Option<&'t U> {
        match found? {
            Found { beside: None, number } => self.listed.get(number),
            Found { beside, .. } => beside,
        }
    }

    /// Where the others of a key are listed, if any key repeats.
    #[inline(always)]
    pub(crate) fn range(&self, found: Option<Found<'_, U>>) -> Range<usize> {
        let Some(Found { number, .. }) = found else { return 0..0 };
        self.starts[number]..self.starts[number + 1]
    }

    #[inline(always)]
    pub(crate) fn within(&self, range: Range<usize>) -> &[U] {
        &self.listed[range]
    }

    #[inline(always)]
    pub(crate) fn all<'t>(&'t self, found: Option<Found<'t, U>>) -> &'t [U] {
        if self.are_unique() { self.only(found).map_or(&[], slice::from_ref) } else { self.within(self.range(found)) }
    }

    /// In no order.
    pub(crate) fn into_others(mut self) -> Vec<U> {
        self.keys.take_others(&mut self.listed, &mut Vec::new());
        self.listed
    }
}
