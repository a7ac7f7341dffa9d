//! The others by key.

use super::{
    key::JoinKey,
    keys::{Hashing, Keys},
    probing::Probing,
};
use crate::support::tables::{digest::Digest, plain::is_plain, scatter::scatter};
use core::{mem, ops::Range, slice};
use either::Either;
use foldhash::fast::RandomState;
use hashbrown::hash_table::Entry;

/// After this many others with no repeat, the keys are taken to be unique, and a table is made once for them all.
const SEEMS_UNIQUE: usize = 1024;
/// How many others are allowed for when they do not say.
const UNKNOWN_LENGTH: usize = 1 << 20;

#[derive(Clone)]
pub(crate) enum Rows<L, U> {
    /// No key repeats, which is the usual case, and each other lies beside its key to spare a second look-up.
    Unique(Keys<L, U>),
    /// The others with one key lie together in the `Vec`, in the order that they came.
    Grouped(Keys<L, Range<usize>>, Vec<U>),
}

impl<L, U> Default for Rows<L, U> {
    fn default() -> Self {
        Self::Unique(Keys::default())
    }
}

impl<L, U> Rows<L, U> {
    pub(crate) fn of<H: Hashing<L>>(mut others: impl Iterator<Item = (L, U)>) -> Self {
        let mut unique = Keys::default();
        unique.reserve::<H>(others.size_hint().0.min(SEEMS_UNIQUE));
        let mut repeat = insert_until_repeat::<H, L, U>(&mut unique, others.by_ref().take(SEEMS_UNIQUE));
        if repeat.is_none() && unique.len() < SEEMS_UNIQUE {
            return Self::Unique(unique.settled::<H>());
        }
        // Reading ahead keeps a key that repeats for longer, which must not show.
        let can_read_ahead = || !mem::needs_drop::<L>() || is_plain::<L>();
        let most = others.size_hint().1.map_or(UNKNOWN_LENGTH, |rest| rest.min(i32::MAX as usize)) + SEEMS_UNIQUE;
        if repeat.is_none() && unique.might_be_listed::<H>(most) && can_read_ahead() {
            let mut all = Vec::from_iter(unique.hashed);
            all.reserve(others.size_hint().0);
            others.for_each(|other| all.push(other));
            return Self::of_all::<H>(&unique.seed, all);
        }
        if repeat.is_none() {
            unique.reserve::<H>(others.size_hint().0);
            repeat = insert_until_repeat::<H, L, U>(&mut unique, &mut others);
        }
        Self::from_first_repeat::<H>(unique, repeat, others)
    }

    pub(crate) fn of_all<H: Hashing<L>>(seed: &RandomState, others: Vec<(L, U)>) -> Self {
        Keys::listed::<H>(seed, others).map_or_else(
            |others| {
                let (mut unique, mut others) = (Keys::new(seed.clone()), others.into_iter());
                unique.reserve::<H>(others.len());
                let repeat = insert_until_repeat::<H, L, U>(&mut unique, &mut others);
                Self::from_first_repeat::<H>(unique, repeat, others)
            },
            Self::Unique,
        )
    }

    fn from_first_repeat<H: Hashing<L>>(
        unique: Keys<L, U>,
        repeat: Option<Repeat<L, U>>,
        rest: impl Iterator<Item = (L, U)>,
    ) -> Self {
        let Some(Repeat { first, second }) = repeat else { return Self::Unique(unique.settled::<H>()) };

        // For now a range starts at the number of its group, and only its length is final.
        let mut keys = Keys::new(unique.seed.clone());
        let mut numbered = Vec::with_capacity(unique.len() + 2 + rest.size_hint().0);
        keys.reserve::<H>(unique.len() + 1);
        for (number, (key, other)) in [first].into_iter().chain(unique.hashed).enumerate() {
            keys.insert_new::<H>(key, number..number + if number == 0 { 2 } else { 1 });
            numbered.push((number, other));
        }
        numbered.push((0, second));
        rest.for_each(|(key, other)| {
            let next_number = keys.hashed.len();
            let (_, group) = keys.entry::<H>(&key).or_insert((key, next_number..next_number)).into_mut();
            group.end += 1;
            numbered.push((group.start, other));
        });
        let rows = sorted_by_group(&mut keys, numbered);
        Self::Grouped(keys.settled::<H>(), rows)
    }

    /// The others that match the key of `item`.
    #[inline]
    pub(crate) fn find<T, How>(&self, item: &T, key: &mut impl Probing<T, L, Key: JoinKey<L, How>>) -> &[U] {
        let mut digest = Digest::new(match self {
            Self::Unique(keys) => &keys.seed,
            Self::Grouped(keys, _) => &keys.seed,
        });
        let held = key.hash(item, &mut digest);
        self.search(&digest, |other| key.matches(item, &held, other))
    }

    /// As [`Keys::search`].
    #[inline(always)]
    pub(crate) fn search(&self, digest: &Digest, matches: impl FnMut(&L) -> bool) -> &[U] {
        match self {
            Self::Unique(keys) => keys.search(digest, matches).map_or(&[], slice::from_ref),
            Self::Grouped(keys, rows) => keys.search(digest, matches).map_or(&[], |group| &rows[group.clone()]),
        }
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Unique(keys) => keys.len(),
            Self::Grouped(_, rows) => rows.len(),
        }
    }

    /// The others, in no order.
    pub(crate) fn into_others(self) -> impl Iterator<Item = U> {
        match self {
            Self::Unique(keys) => Either::Left(keys.into_entries().map(|(_, other)| other)),
            Self::Grouped(_, rows) => Either::Right(rows.into_iter()),
        }
    }
}

/// The first two others that share a key.
struct Repeat<L, U> {
    first: (L, U),
    second: U,
}

#[inline]
fn insert_until_repeat<H: Hashing<L>, L, U>(
    unique: &mut Keys<L, U>,
    mut others: impl Iterator<Item = (L, U)>,
) -> Option<Repeat<L, U>> {
    others.find_map(|(key, other)| match unique.entry::<H>(&key) {
        Entry::Vacant(slot) => {
            slot.insert((key, other));
            None
        }
        Entry::Occupied(slot) => Some(Repeat { first: slot.remove().0, second: other }),
    })
}

/// A counting sort by the number of the group, which also moves each key's range to its rows.
fn sorted_by_group<L, U>(keys: &mut Keys<L, Range<usize>>, numbered: Vec<(usize, U)>) -> Vec<U> {
    let (mut next_free, mut taken) = (vec![0; keys.hashed.len()], 0);
    for (_, group) in &mut keys.hashed {
        next_free[group.start] = taken;
        *group = taken..taken + group.len();
        taken = group.end;
    }
    let placed = numbered.into_iter().map(|(number, other)| {
        next_free[number] += 1;
        (next_free[number] - 1, other)
    });
    scatter(taken, placed)
}
