//! Groups in two flat tables.
//!
//! Short text has its own, with the packed copy in place of the key, so that one miss fetches both that and the state.
//! With the copies in a list apart, grouping by tens of thousands of texts takes a fifth longer.

use super::{digest::Digest, flat::Flat, packed::same_words, plain::is_plain};

/// Room for two short texts, or for one and two integers.
const WORDS: usize = 4;

pub(super) struct FlatGroups<K, S> {
    whole: Flat<K, S>,
    short: Flat<[u64; WORDS], S>,
    /// In first-seen order, each after the count of the whole keys that came before it.
    short_keys: Vec<(usize, K)>,
    /// The keys that pack to this many words are short. The first that packs settles it, at zero if it is not plain.
    width: Option<usize>,
}

impl<K, S> Default for FlatGroups<K, S> {
    fn default() -> Self {
        Self { whole: Flat::default(), short: Flat::default(), short_keys: Vec::new(), width: None }
    }
}

impl<K, S> FlatGroups<K, S> {
    /// Plain text lies behind a pointer. For other keys, the second table is not compiled.
    const MAY_BE_SHORT: bool = align_of::<K>() >= align_of::<&str>();

    pub(super) fn len(&self) -> usize {
        self.whole.len() + self.short_keys.len()
    }

    #[inline(always)]
    pub(super) fn find(&mut self, key: &Digest, matches: impl Fn(&K) -> bool) -> Option<&mut S> {
        if Self::MAY_BE_SHORT
            && let Some(words) = self.words_of(key)
        {
            return self.short.find_state(key, |held| same_words(held, words));
        }
        self.whole.find_state(key, matches)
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
        if Self::MAY_BE_SHORT && self.words_of(digest).is_some() {
            let [a, b, c, d, ..] = digest.words();
            self.short_keys.push((self.whole.len(), key));
            return &mut self.short.insert((digest, [a, b, c, d]), state).state;
        }
        &mut self.whole.insert((digest, key), state).state
    }

    /// The keys and their states, in first-seen order.
    pub(super) fn into_columns(self) -> (Vec<K>, Vec<S>) {
        let whole = self.whole.into_columns();
        if Self::MAY_BE_SHORT && !self.short_keys.is_empty() {
            return interleave(whole, (self.short_keys, self.short.into_columns().1));
        }
        whole
    }
}

fn interleave<K, S>(whole: (Vec<K>, Vec<S>), short: (Vec<(usize, K)>, Vec<S>)) -> (Vec<K>, Vec<S>) {
    let (all_whole, all) = (whole.0.len(), whole.0.len() + short.0.len());
    let (mut keys, mut states) = (Vec::with_capacity(all), Vec::with_capacity(all));
    let (mut whole_keys, mut whole_states) = (whole.0.into_iter(), whole.1.into_iter());
    let (mut short_keys, mut short_states) = (short.0.into_iter(), short.1.into_iter());
    loop {
        let (key, state) = match short_keys.as_slice() {
            [(earlier, _), ..] if earlier + whole_keys.len() == all_whole => {
                (short_keys.next().map(|(_, key)| key), short_states.next())
            }
            _ => (whole_keys.next(), whole_states.next()),
        };
        let (Some(key), Some(state)) = (key, state) else { return (keys, states) };
        keys.push(key);
        states.push(state);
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
        assert_eq!(groups.into_columns(), (keys.iter().collect(), (0..100).collect()));
    }
}
