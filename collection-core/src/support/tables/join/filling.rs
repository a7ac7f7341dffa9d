//! A join's table while the others are read.

use super::{
    keys::{Hashing, Keys},
    ranks::Ranks,
};
use crate::support::iteration::size_hint::SizeHint;
use core::mem::{self, needs_drop};
use foldhash::fast::RandomState;

/// After this many others with no repeat, the keys are taken to be unique, and room is made once for them all.
const SEEM_UNIQUE: usize = 1024;

pub(super) struct Filling<L, U> {
    keys: Keys<L, U>,
    /// At least this many others come in all.
    expected: usize,
    most: usize,
    /// The first row, until the second shows whether their keys are close.
    first: Option<(L, U)>,
    /// Keys that may be ranked, which takes them all at once.
    waiting: Vec<L>,
    /// The others that are not beside their keys.
    others: Vec<U>,
    /// The number of the key of each of those, unless it is waiting.
    numbers: Vec<usize>,
}

impl<L, U> Filling<L, U> {
    pub(super) fn new(seed: RandomState, (expected, most): SizeHint) -> Self {
        let (keys, most) = (Keys::new(seed), most.unwrap_or(usize::MAX));
        Self { keys, expected, most, first: None, waiting: Vec::new(), others: Vec::new(), numbers: Vec::new() }
    }

    #[inline]
    pub(super) fn push<H: Hashing<L>>(&mut self, key: L, other: U) {
        if !self.waiting.is_empty() {
            self.wait(key, other);
        } else if self.keys.len() > 0 {
            self.hash::<H>(key, other);
        } else {
            self.start::<H>(key, other);
        }
    }

    #[cold]
    fn start<H: Hashing<L>>(&mut self, key: L, other: U) {
        let Some((first_key, first_other)) = self.first.take() else { return self.first = Some((key, other)) };
        let integers = self.keys.integer_of::<H>(&first_key).zip(self.keys.integer_of::<H>(&key));
        // Waiting keeps a key that repeats for longer, which must not show.
        if !needs_drop::<L>() && Ranks::may_hold(integers, self.most) {
            (self.waiting, self.others) = (Vec::with_capacity(self.expected), Vec::with_capacity(self.expected));
            self.wait(first_key, first_other);
        } else {
            self.keys.reserve(self.expected.min(SEEM_UNIQUE));
            self.hash::<H>(first_key, first_other);
        }
        self.push::<H>(key, other);
    }

    #[inline]
    fn wait(&mut self, key: L, other: U) {
        self.waiting.push(key);
        self.others.push(other);
    }

    #[inline]
    fn hash<H: Hashing<L>>(&mut self, key: L, other: U) {
        let (mut other, mut nothing, are_unique) = (Some(other), None, self.others.is_empty());
        let number = self.keys.add::<H>(key, if are_unique { &mut other } else { &mut nothing });
        if let Some(other) = other {
            if are_unique {
                self.list_others();
            }
            self.others.push(other);
            self.numbers.push(number);
        } else if number == SEEM_UNIQUE {
            self.keys.reserve(self.expected.saturating_sub(SEEM_UNIQUE));
        }
    }

    /// For when a key first repeats.
    #[cold]
    fn list_others(&mut self) {
        (self.others, self.numbers) = (Vec::with_capacity(self.expected), Vec::with_capacity(self.expected));
        self.keys.take_others(&mut self.others, &mut self.numbers);
    }

    /// The keys, the others that are not beside theirs, and the number of the key of each.
    pub(super) fn finish<H: Hashing<L>>(mut self) -> (Keys<L, U>, Vec<U>, Vec<usize>) {
        if let Some((key, other)) = self.first.take() {
            self.hash::<H>(key, other);
        } else if !self.waiting.is_empty() {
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
