//! A *partition* is the items that have one key. A stage without `_by` has a single one, whose key is `()`.

use crate::support::tables::hash_key::HashKey;
use crate::support::tables::numbering::Numbering;

/// Stands for the key in the iterator of a stage without `_by`. For an as-of join it holds the function of the time.
#[derive(Clone, Copy, Debug)]
pub struct Unpartitioned<F = ()>(pub(crate) F);

pub trait KeyOf<T, K> {
    fn key_of(&mut self, item: &T) -> K;
}

impl<T, K, F: FnMut(&T) -> K> KeyOf<T, K> for F {
    #[inline(always)]
    fn key_of(&mut self, item: &T) -> K {
        self(item)
    }
}

impl<T> KeyOf<T, ()> for Unpartitioned {
    #[inline(always)]
    fn key_of(&mut self, _item: &T) {}
}

impl<T, Time, F: FnMut(&T) -> Time> KeyOf<T, ((), Time)> for Unpartitioned<F> {
    #[inline(always)]
    fn key_of(&mut self, item: &T) -> ((), Time) {
        ((), self.0(item))
    }
}

/// A state for each key, by the key's number.
#[derive(Clone)]
pub(super) struct Partitions<K, S> {
    keys: Numbering<K>,
    pub(super) states: Vec<S>,
}

impl<K: HashKey, S> Partitions<K, S> {
    pub(super) fn new() -> Self {
        Self { keys: Numbering::default(), states: Vec::new() }
    }

    /// `start` makes the state if the key is new.
    #[inline(always)]
    pub(super) fn number(&mut self, key: K, start: impl FnOnce() -> S) -> usize {
        // A type without a size has one value, so there is nothing to look up.
        if const { size_of::<K>() == 0 } && !self.states.is_empty() {
            return 0;
        }
        let number = self.keys.number_of(key);
        if number == self.states.len() {
            self.states.push(start());
        }
        number
    }

    #[inline(always)]
    pub(super) fn state(&mut self, key: K, start: impl FnOnce() -> S) -> &mut S {
        let number = self.number(key, start);
        &mut self.states[number]
    }

    pub(super) fn into_keys(self) -> Vec<K> {
        self.keys.into_keys()
    }
}
