//! A join's table while the others are read.

use super::{
    adding::FEW,
    hashing::Hashing,
    keys::Keys,
    ranked::{Ranked, repeat_closely},
    ranks::Ranks,
    repeats::Repeats,
    rows::Rows,
};
use crate::support::iteration::size_hint::SizeHint;
use crate::support::tables::scatter::{scatter, sort_by_number};
use core::{
    mem::{self, needs_drop},
    ops::Range,
};
use foldhash::fast::RandomState;

/// After this many others with no repeat, the keys are taken to be unique, and room is made once for them all.
const SEEM_UNIQUE: usize = 1024;

impl<L, U> Rows<L, U> {
    #[inline]
    pub(crate) fn of<H: Hashing<L>>(seed: RandomState, rows: impl Iterator<Item = (L, U)>) -> Self {
        let mut filling = Filling::new(seed, rows.size_hint());
        for (key, other) in rows {
            filling.push::<H>(key, other);
        }
        filling.finish::<H>()
    }
}

struct Filling<L, U> {
    seed: RandomState,
    /// Of all the others.
    hint: SizeHint,
    phase: Phase<L, U>,
}

enum Phase<L, U> {
    Empty,
    /// The first row, until the second shows whether their keys are close.
    First(L, U),
    /// Keys that may be ranked, which takes them all at once.
    Waiting(Vec<L>, Vec<U>),
    Unique(Keys<L, U>),
    Grouped(Repeats<L, U>),
}

impl<L, U> Phase<L, U> {
    #[inline]
    fn unique(seed: &RandomState, (expected, _): SizeHint) -> Self {
        Self::Unique(Keys::with_room_for(seed.clone(), expected.min(SEEM_UNIQUE)))
    }
}

impl<L, U> Filling<L, U> {
    #[inline]
    fn new(seed: RandomState, hint: SizeHint) -> Self {
        // Waiting keeps a key that repeats for longer, which must not show.
        let may_wait = !needs_drop::<L>() && hint.1.is_none_or(|most| most >= FEW);
        Self { phase: if may_wait { Phase::Empty } else { Phase::unique(&seed, hint) }, seed, hint }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push<H: Hashing<L>>(&mut self, key: L, other: U) {
        match &mut self.phase {
            Phase::Empty | Phase::First(..) => self.start::<H>(key, other),
            Phase::Waiting(keys, others) => {
                keys.push(key);
                others.push(other);
                if keys.len() == SEEM_UNIQUE {
                    self.hash_if_repeating::<H>();
                }
            }
            Phase::Unique(keys) => {
                if let Some((key, other)) = keys.add::<H>(key, other) {
                    self.start_grouping::<H>(key, other);
                } else if keys.hashed.len() == SEEM_UNIQUE {
                    keys.reserve::<H>(self.hint.0.saturating_sub(SEEM_UNIQUE));
                }
            }
            Phase::Grouped(repeats) => repeats.push::<H>(key, other),
        }
    }

    #[inline(never)]
    fn start<H: Hashing<L>>(&mut self, key: L, other: U) {
        let Phase::First(first_key, first_other) = mem::replace(&mut self.phase, Phase::Empty) else {
            return self.phase = Phase::First(key, other);
        };
        let ((expected, most), integer_of) = (self.hint, |key| H::digest(&self.seed, key).integer());
        self.phase = if Ranks::may_hold(integer_of(&first_key).zip(integer_of(&key)), most.unwrap_or(usize::MAX)) {
            Phase::Waiting(Vec::with_capacity(expected), Vec::with_capacity(expected))
        } else {
            Phase::unique(&self.seed, self.hint)
        };
        self.push_rarely::<H>(first_key, first_other);
        self.push_rarely::<H>(key, other);
    }

    /// Hashing counts repeats as they come, and so takes less memory than waiting. The keys are still ranked at the end.
    /// Repeats that begin later are left to [`ranked_rows`], since to look for them would slow unique keys.
    #[inline(never)]
    fn hash_if_repeating<H: Hashing<L>>(&mut self) {
        if matches!(&self.phase, Phase::Waiting(keys, _) if repeat_closely::<H, L>(&self.seed, keys))
            && let Phase::Waiting(mut keys, mut others) = mem::replace(&mut self.phase, Phase::Empty)
        {
            // Their room can then go to the table.
            keys.shrink_to_fit();
            others.shrink_to_fit();
            self.hash_all::<H>(keys, others);
        }
    }

    fn hash_all<H: Hashing<L>>(&mut self, keys: Vec<L>, others: Vec<U>) {
        self.phase = Phase::unique(&self.seed, self.hint);
        for (key, other) in keys.into_iter().zip(others) {
            self.push_rarely::<H>(key, other);
        }
    }

    /// Spares the compiler more copies of [`push`](Self::push).
    #[inline(never)]
    fn push_rarely<H: Hashing<L>>(&mut self, key: L, other: U) {
        self.push::<H>(key, other);
    }

    /// Takes the first row whose key repeats.
    #[inline(never)]
    fn start_grouping<H: Hashing<L>>(&mut self, key: L, other: U) {
        if let Phase::Unique(unique) = mem::replace(&mut self.phase, Phase::Empty) {
            let mut repeats = Repeats::new(self.seed.clone(), unique.len() + 1, self.hint.0);
            for (key, other) in unique.hashed {
                repeats.push_new::<H>(key, other);
            }
            self.phase = Phase::Grouped(repeats);
        }
        self.push_rarely::<H>(key, other);
    }

    /// Apart from the loop, so that joins with different functions share it.
    fn finish<H: Hashing<L>>(self) -> Rows<L, U> {
        match self.phase {
            Phase::Empty => Rows::Unique(Keys::new(self.seed)),
            Phase::First(key, other) => {
                let mut keys = Keys::new(self.seed);
                keys.add::<H>(key, other);
                Rows::Unique(keys)
            }
            Phase::Waiting(keys, others) => Self::of_waiting::<H>(self.seed, keys, others),
            Phase::Unique(mut keys) => {
                keys.leave_room::<H>();
                Rows::Unique(keys)
            }
            Phase::Grouped(repeats) => repeats.finish::<H>(),
        }
    }

    #[inline(never)]
    fn of_waiting<H: Hashing<L>>(seed: RandomState, keys: Vec<L>, others: Vec<U>) -> Rows<L, U> {
        let keys = match Ranked::of::<H>(&seed, keys) {
            Ok((ranked, ranks)) => return ranked_rows(seed, ranked, &ranks, others),
            Err(keys) => keys,
        };
        let mut filling = Self { seed, hint: (keys.len(), Some(keys.len())), phase: Phase::Empty };
        filling.hash_all::<H>(keys, others);
        filling.finish::<H>()
    }
}

fn ranked_rows<L, U>(seed: RandomState, ranked: Ranked<L, ()>, ranks: &[usize], others: Vec<U>) -> Rows<L, U> {
    if ranked.len() == others.len() {
        return Rows::Unique(Keys::of_ranked(seed, ranked.with(scatter(ranks.len(), ranks, others))));
    }
    let (others, starts) = sort_by_number(others, ranks, ranked.len());
    Rows::Grouped(Keys::of_ranked(seed, ranked.with(ranges(&starts))), others)
}

fn ranges(starts: &[usize]) -> Vec<Range<usize>> {
    starts.windows(2).map(|bounds| bounds[0]..bounds[1]).collect()
}
