//! Keys that hash as close integers, and their states, in the order of their [ranks](super::ranks).

use super::{hashing::Hashing, ranks::Ranks};
use crate::support::tables::{dense::Span, plain::is_integer, scatter::scatter};
use foldhash::fast::RandomState;
use hashbrown::HashTable;

#[derive(Clone)]
pub(super) struct Ranked<L, S> {
    ranks: Ranks,
    /// Empty for primitive integers, of which a rank says all.
    keys: Vec<L>,
    pub(super) states: Vec<S>,
}

/// Whether the keys are integers that lie close enough together to be ranked.
pub(super) fn are_close<H: Hashing<L>, L, S>(seed: &RandomState, table: &HashTable<(L, S)>) -> bool {
    let mut span = Span::EMPTY;
    for (key, _) in table {
        let Some(integer) = H::digest(seed, key).integer() else { return false };
        span = span.with(integer);
        if Ranks::bits_for(span, table.len()).is_none() {
            return false;
        }
    }
    true
}

/// Whether the keys are close integers of which some come twice.
pub(super) fn repeat_closely<H: Hashing<L>, L>(seed: &RandomState, keys: &[L]) -> bool {
    rank::<H, L>(seed, keys).is_some_and(|(ranks, _)| ranks.len() < keys.len())
}

fn rank<H: Hashing<L>, L>(seed: &RandomState, keys: &[L]) -> Option<(Ranks, Vec<usize>)> {
    Ranks::of(keys.len(), |position| H::digest(seed, &keys[position]).integer())
}

impl<L> Ranked<L, ()> {
    /// Also gives the rank of each key, or hands them back if they are no close integers.
    pub(super) fn of<H: Hashing<L>>(seed: &RandomState, keys: Vec<L>) -> Result<(Self, Vec<usize>), Vec<L>> {
        let Some((ranks, of_keys)) = rank::<H, L>(seed, &keys) else { return Err(keys) };
        let are_equal = |left: usize, right: usize| H::are_equal(&keys[left], &keys[right]);
        let keys = if is_integer::<L>() {
            Vec::new()
        } else if ranks.len() == keys.len() || agree_within_ranks(&of_keys, ranks.len(), &are_equal) {
            scatter(ranks.len(), &of_keys, keys)
        } else {
            return Err(keys);
        };
        Ok((Self { ranks, keys, states: Vec::new() }, of_keys))
    }

    pub(super) fn len(&self) -> usize {
        self.ranks.len()
    }

    pub(super) fn with<S>(mut self, states: Vec<S>) -> Ranked<L, S> {
        if size_of::<S>() > 0 || !self.keys.is_empty() {
            self.ranks.list();
        }
        Ranked { ranks: self.ranks, keys: self.keys, states }
    }
}

impl<L, S> Ranked<L, S> {
    #[inline(always)]
    pub(super) fn find(&self, integer: i64, matches: impl Fn(&L) -> bool) -> Option<&S> {
        if size_of::<S>() == 0 && self.keys.is_empty() {
            // One empty state is as good as another, so the rank need not be counted.
            return self.states.first().filter(|_| self.ranks.contains(integer));
        }
        self.states.get(self.rank_of(integer, matches)?)
    }

    #[inline(always)]
    pub(super) fn rank_of(&self, integer: i64, matches: impl Fn(&L) -> bool) -> Option<usize> {
        let rank = self.ranks.place(integer)?;
        (rank >= self.keys.len() || matches(&self.keys[rank])).then_some(rank)
    }
}

/// Whether the keys that share a rank are equal, which for a type of the user's does not follow from their integers.
fn agree_within_ranks(of_keys: &[usize], ranks: usize, are_equal: &dyn Fn(usize, usize) -> bool) -> bool {
    let mut firsts = vec![usize::MAX; ranks];
    of_keys.iter().enumerate().all(|(position, rank)| {
        let first = &mut firsts[*rank];
        *first = position.min(*first);
        *first == position || are_equal(*first, position)
    })
}
