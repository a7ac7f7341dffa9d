//! A join's table while the others are read.

use super::keys::{Hashing, Keys};
use core::mem::{self, needs_drop};
use foldhash::fast::RandomState;

/// After this many others with no repeat, the keys are taken to be unique, and room is made once for them all.
const SEEM_UNIQUE: usize = 1024;

pub(super) struct Filling<L, U> {
    keys: Keys<L, U>,
    /// At least this many others come in all.
    expected: usize,
    /// Keys that may be ranked, which takes them all at once.
    waiting: Vec<L>,
    /// The others that are not beside their keys.
    others: Vec<U>,
    /// The number of the key of each of those, unless it is waiting.
    numbers: Vec<usize>,
}

impl<L, U> Filling<L, U> {
    pub(super) fn new(seed: RandomState, expected: usize) -> Self {
        Self { keys: Keys::new(seed), expected, waiting: Vec::new(), others: Vec::new(), numbers: Vec::new() }
    }

    #[inline]
    pub(super) fn push<H: Hashing<L>>(&mut self, key: L, other: U) {
        if !self.waiting.is_empty() || self.keys.len() == 0 && self.starts_to_wait::<H>(&key) {
            self.waiting.push(key);
            self.others.push(other);
        } else {
            self.hash::<H>(key, other);
        }
    }

    /// Waiting keeps a key that repeats for longer, which must not show.
    fn starts_to_wait<H: Hashing<L>>(&mut self, first: &L) -> bool {
        let waits = !needs_drop::<L>() && self.keys.may_be_ranked::<H>(first);
        if waits {
            (self.waiting, self.others) = (Vec::with_capacity(self.expected), Vec::with_capacity(self.expected));
        } else {
            self.keys.reserve(self.expected.min(SEEM_UNIQUE));
        }
        waits
    }

    fn hash<H: Hashing<L>>(&mut self, key: L, other: U) {
        let (mut other, mut nothing, are_unique) = (Some(other), None, self.others.is_empty());
        let number = self.keys.add::<H>(key, if are_unique { &mut other } else { &mut nothing });
        if let Some(other) = other {
            if are_unique {
                self.keys.take_others(&mut self.others, &mut self.numbers);
            }
            self.others.push(other);
            self.numbers.push(number);
        } else if number == SEEM_UNIQUE {
            self.keys.reserve(self.expected.saturating_sub(SEEM_UNIQUE));
        }
    }

    /// The keys, the others that are not beside theirs, and the number of the key of each.
    pub(super) fn finish<H: Hashing<L>>(mut self) -> (Keys<L, U>, Vec<U>, Vec<usize>) {
        if !self.waiting.is_empty() {
            match self.keys.rank::<H>(mem::take(&mut self.waiting)) {
                Ok(numbers) => self.numbers = numbers,
                Err(keys) => {
                    self.expected = keys.len();
                    self.keys.reserve(self.expected.min(SEEM_UNIQUE));
                    for (key, other) in keys.into_iter().zip(mem::take(&mut self.others)) {
                        self.hash::<H>(key, other);
                    }
                }
            }
        }
        (self.keys, self.others, self.numbers)
    }
}
