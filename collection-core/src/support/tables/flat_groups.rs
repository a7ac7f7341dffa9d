//! Groups in two flat tables.
//!
//! Short text has its own, with the packed copy in place of the key, so that one miss fetches both that and the state.
//! With the copies in a list apart, grouping by tens of thousands of texts takes a fifth longer.

use super::{digest::Digest, flat::Flat, numbering::push_sparingly, packed::same_words, plain::is_plain};
use std::{hash::Hasher, mem, vec};

/// Room for two short texts, or for one and two integers.
const WORDS: usize = 4;

pub(super) struct FlatGroups<K, S> {
    whole: Flat<K, S>,
    short: Flat<[u64; WORDS], S>,
    /// The short keys by their numbers, with gaps for the others.
    slots: Vec<Slot<K, S>>,
    /// The keys that pack to this many words are short. The first that packs settles it, at zero if it is not plain.
    width: Option<usize>,
}

impl<K, S> Default for FlatGroups<K, S> {
    fn default() -> Self {
        Self { whole: Flat::default(), short: Flat::default(), slots: Vec::new(), width: None }
    }
}

impl<K, S> FlatGroups<K, S> {
    /// Plain text lies behind a pointer. For other keys, the second table is not compiled.
    const MAY_BE_SHORT: bool = align_of::<K>() >= align_of::<&str>();

    pub(super) fn len(&self) -> usize {
        self.whole.len() + self.short.len()
    }

    #[inline(always)]
    pub(super) fn find(&mut self, key: &Digest, matches: impl Fn(&K) -> bool) -> Option<&mut S> {
        if Self::MAY_BE_SHORT
            && let Some(words) = self.words_of(key)
        {
            return self.short.find(key.finish(), |held| same_words(held, words));
        }
        self.whole.find(key.finish(), matches)
    }

    #[inline(always)]
    fn words_of<'k>(&self, key: &'k Digest) -> Option<&'k [u64]> {
        key.packed().filter(|words| words.len() <= WORDS && Some(words.len()) == self.width)
    }

    /// Readies the tables for a new key. Says no if it could be packed, and is too wide for them.
    #[inline(always)]
    pub(super) fn admit(&mut self, key: &Digest) -> bool {
        let Some(words) = key.packed() else { return true };
        if self.width.is_none() {
            self.width = Some(if is_plain::<K>() { words.len() } else { 0 });
        }
        self.width <= Some(WORDS)
    }

    /// The key has to be new.
    #[inline(always)]
    pub(super) fn insert(&mut self, (digest, key): (&Digest, K), state: S) -> &mut S {
        let (number, hash) = (self.len(), digest.finish());
        if Self::MAY_BE_SHORT && self.words_of(digest).is_some() {
            let [a, b, c, d, ..] = digest.words();
            fill_with_gaps(&mut self.slots, number);
            push_sparingly(&mut self.slots, Slot::Key(key));
            return self.short.insert((hash, number), [a, b, c, d], state);
        }
        self.whole.insert((hash, number), key, state)
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_slots(self) -> Slots<K, S> {
        let (length, mut slots) = (self.len(), self.slots);
        fill_with_gaps(&mut slots, length);
        for entry in self.whole.into_entries() {
            let slot = &mut slots[entry.number()];
            *slot = Slot::Group(entry.key, entry.state);
        }
        if Self::MAY_BE_SHORT {
            for entry in self.short.into_entries() {
                let slot = &mut slots[entry.number()];
                if let Slot::Key(key) = mem::replace(slot, Slot::Gap) {
                    *slot = Slot::Group(key, entry.state);
                }
            }
        }
        Slots(slots.into_iter())
    }
}

/// A group at its place in first-seen order, as far as it has been moved there.
enum Slot<K, S> {
    Gap,
    Key(K),
    Group(K, S),
}

#[inline]
fn fill_with_gaps<K, S>(slots: &mut Vec<Slot<K, S>>, length: usize) {
    slots.resize_with(length, || Slot::Gap);
}

/// Groups in first-seen order.
pub(super) struct Slots<K, S>(vec::IntoIter<Slot<K, S>>);

impl<K, S> Slots<K, S> {
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// The keys and the states of the next groups.
    pub(super) fn take_columns(&mut self, most: usize) -> (Vec<K>, Vec<S>) {
        let length = most.min(self.len());
        let (mut keys, mut states) = (Vec::with_capacity(length), Vec::with_capacity(length));
        while keys.len() < length
            && let Some(Slot::Group(key, state)) = self.0.next()
        {
            keys.push(key);
            states.push(state);
        }
        (keys, states)
    }
}

#[cfg(test)]
mod tests {
    use super::{Digest, FlatGroups};

    #[test]
    fn short_keys_are_found_by_their_copies_and_keep_their_places_among_long_ones() {
        let is_long = |number: usize| number % 7 < 3;
        let keys: Vec<_> = (0..100).map(|n| format!("{n:0width$}", width = if is_long(n) { 16 } else { 15 })).collect();
        let (seed, mut groups) = (Default::default(), FlatGroups::default());
        for (number, key) in keys.iter().enumerate() {
            let digest = Digest::of(&seed, key);
            assert!(groups.admit(&digest));
            groups.insert((&digest, key), number);
        }
        for (number, key) in keys.iter().enumerate() {
            let unaided = groups.find(&Digest::of(&seed, key), |_| false).copied();
            assert_eq!(unaided, (!is_long(number)).then_some(number));
        }
        assert_eq!(groups.into_slots().take_columns(100), (keys.iter().collect(), (0..100).collect()));
    }
}
