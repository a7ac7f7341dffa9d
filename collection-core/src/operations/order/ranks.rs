//! The items in order, each with its place.

use crate::support::comparing::{
    compared_key::Rank,
    ranking::{Ascending, Direction},
};
use crate::support::iteration::{
    adaptors::{adaptor, delegate},
    deferred::Deferred,
};
use std::vec;

/// Yields `(rank, item)` in the order of [`sort_by`](super::sort_by), from 1. Equal keys share a rank, and leave a gap.
///
/// ```
/// # use collection_core::prelude::*;
/// let ranks = pipe!(["wasp", "bee", "ant"] |> rank_by(str::len) |> to_vec);
/// assert_eq!(ranks, [(1, "bee"), (1, "ant"), (3, "wasp")]);
/// ```
///
/// Asking for the first reads and sorts the whole input. Each key is computed once, and NaNs share the last rank.
#[doc(alias = "rank")]
pub fn rank_by<I, K, F>(key: F, items: I) -> RankBy<I::IntoIter, F>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    RankBy::with_gaps(key, items.into_iter())
}

/// Like [`rank_by`], with no gap after equal keys.
///
/// ```
/// # use collection_core::prelude::*;
/// let ranks = pipe!(["wasp", "bee", "ant"] |> dense_rank_by(str::len) |> to_vec);
/// assert_eq!(ranks, [(1, "bee"), (1, "ant"), (2, "wasp")]);
/// ```
#[doc(alias = "dense_rank")]
pub fn dense_rank_by<I, K, F>(key: F, items: I) -> RankBy<I::IntoIter, F>
where
    I: IntoIterator,
    K: PartialOrd,
    F: FnMut(&I::Item) -> K,
{
    RankBy::dense(key, items.into_iter())
}

type Ranks<T> = vec::IntoIter<(usize, T)>;

adaptor! {
    /// The iterator that [`rank_by`] and [`dense_rank_by`] return.
    pub struct RankBy<I, F, T = <I as Iterator>::Item> { inner: Deferred<(F, I), Ranks<T>> }
}

delegate! {
    impl<I, F, T> DoubleEndedIterator for RankBy<I, F, T> where [] { type Item = (usize, T); }
}

impl<I: ExactSizeIterator, F> ExactSizeIterator for RankBy<I, F> {}

impl<I: Iterator, F: Rank<I::Item>> RankBy<I, F> {
    pub(crate) fn with_gaps(key: F, items: I) -> Self {
        Self::new(key, items, |(key, items)| ranked(key, items, |ties| ties))
    }

    pub(crate) fn dense(key: F, items: I) -> Self {
        Self::new(key, items, |(key, items)| ranked(key, items, |_| 1))
    }

    fn new(key: F, items: I, start: fn((F, I)) -> Ranks<I::Item>) -> Self {
        Self { inner: Deferred::new((key, items), |(_, items)| items.size_hint(), start) }
    }
}

/// `ranks_taken_by` says how many ranks a number of tied items use up.
fn ranked<T>(mut key: impl Rank<T>, items: impl Iterator<Item = T>, ranks_taken_by: fn(usize) -> usize) -> Ranks<T> {
    let mut entries: Vec<_> = items.map(|item| key.keyed(item)).collect();
    let mut compare =
        |left: &_, right: &_| Ascending::compare_by(|left, right| key.relate_keyed(left, right), left, right);
    entries.sort_by(&mut compare);

    let (mut ranks, mut rank) = (Vec::with_capacity(entries.len()), 1);
    for ties in entries.chunk_by(|left, right| compare(left, right).is_eq()) {
        ranks.resize(ranks.len() + ties.len(), rank);
        rank += ranks_taken_by(ties.len());
    }
    Vec::from_iter(ranks.into_iter().zip(entries).map(|(rank, (_, item))| (rank, item))).into_iter()
}
