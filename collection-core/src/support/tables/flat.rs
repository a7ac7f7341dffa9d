//! Groups with each state beside its key in a hash table, which is the shortest way from one to the other.

use super::{
    digest::{Digest, ShortHash},
    packed::same_words,
    scatter::scatter,
};
use core::{hash::Hasher, mem};
use hashbrown::HashTable;

/// Room for two short texts, or for one and two integers.
const WORDS: usize = 4;

pub(super) struct FlatGroups<K, S> {
    whole: HashTable<Whole<K, S>>,
    /// The keys that pack to this many words are in `packed`, and no others. While it is zero, none do.
    width: usize,
    packed: HashTable<Packed<S>>,
    /// The keys behind the words, each after its number.
    packed_keys: Vec<(usize, K)>,
}

struct Whole<K, S> {
    key: K,
    state: S,
    number: usize,
}

/// In this order, the words and the start of the state most often share a cache line.
#[repr(C)]
struct Packed<S> {
    hash: ShortHash,
    number: u32,
    words: [u64; WORDS],
    state: S,
}

impl<K, S> Default for FlatGroups<K, S> {
    #[inline]
    fn default() -> Self {
        Self { whole: HashTable::new(), width: 0, packed: HashTable::new(), packed_keys: Vec::new() }
    }
}

impl<K, S> FlatGroups<K, S> {
    pub(super) fn len(&self) -> usize {
        self.whole.len() + self.packed.len()
    }

    #[inline(always)]
    fn words_of<'a>(&self, key: &'a Digest) -> Option<&'a [u64]> {
        key.packed().filter(|words| words.len() <= WORDS && words.len() == self.width)
    }

    #[inline(always)]
    pub(super) fn find(&mut self, digest: &Digest, key: &K) -> Option<&mut S>
    where
        K: Eq,
    {
        match self.words_of(digest) {
            Some(words) => {
                let hash = ShortHash::of(digest.finish()).widened();
                self.packed.find_mut(hash, |group| same_words(&group.words, words)).map(|group| &mut group.state)
            }
            None => self.whole.find_mut(digest.finish(), |group| group.key == *key).map(|group| &mut group.state),
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, hash: u64, key: K, state: S, digest: impl Fn(&K) -> Digest) -> &mut S {
        self.place(hash, Whole { key, state, number: self.len() }, digest)
    }

    fn place(&mut self, hash: u64, group: Whole<K, S>, digest: impl Fn(&K) -> Digest) -> &mut S {
        if self.width > 0
            && let Some(sought) = self.words_of(&digest(&group.key))
        {
            let (hash, mut words) = (ShortHash::of(hash), [0; WORDS]);
            words[..sought.len()].copy_from_slice(sought);
            self.packed_keys.push((group.number, group.key));
            let packed = Packed { hash, number: group.number as u32, words, state: group.state };
            return &mut self.packed.insert_unique(hash.widened(), packed, |held| held.hash.widened()).into_mut().state;
        }
        &mut self.whole.insert_unique(hash, group, |held| digest(&held.key).finish()).into_mut().state
    }

    /// From now on, compares the keys that pack to `width` words by those, if they fit. `K` has to be plain.
    pub(super) fn try_to_pack(&mut self, width: usize, digest: impl Fn(&K) -> Digest) -> bool {
        if width <= WORDS {
            self.width = width;
            for group in mem::take(&mut self.whole) {
                self.place(digest(&group.key).finish(), group, &digest);
            }
        }
        self.width == width
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_ordered(mut self) -> Vec<(K, S)> {
        let length = self.len();
        let whole = self.whole.into_iter().map(|group| (group.number, (group.key, group.state)));
        if self.packed.is_empty() {
            return scatter(length, whole);
        }
        self.packed_keys.sort_by_key(|(number, _)| *number);
        let states = scatter(length, self.packed.into_iter().map(|group| (group.number as usize, group.state)));
        let packed = self.packed_keys.into_iter().zip(states).map(|((number, key), state)| (number, (key, state)));
        scatter(length, whole.chain(packed))
    }
}
