//! Takes the least of some entries out of them in one pass, and keeps the order within both parts.
//!
//! Every sort has a comparison of its own type, so whatever is generic over one is compiled for each sort in a program.
//! Here that is one short loop.

use super::criteria::Criterion;
use crate::support::comparing::ranking::cold_path;
use std::{cmp::Ordering, ops::Range};

/// No more entries than this are sorted outright.
pub(super) const FEW: usize = 128;
/// The pivot is chosen among at most this many entries.
const SAMPLE: usize = 512;
const BITS: usize = u64::BITS as usize;

/// The entries that a stable sort would put first.
pub(super) struct Least {
    /// In ascending order.
    pub(super) positions: Vec<usize>,
    /// The position of the greatest of them.
    pub(super) pivot: usize,
}

impl Least {
    /// About `share` in 32 of the entries from `start` on, of which there are more than [`FEW`].
    pub(super) fn of<T, C: Criterion<T>>(entries: &[C::Entry], start: usize, share: usize, criterion: &mut C) -> Self {
        let pivot = choose_pivot(start..entries.len(), share, &mut |a, b| criterion.compare(&entries[a], &entries[b]));
        let (bar, mut positions) = (&entries[pivot], Vec::new());
        for first in (start..entries.len()).step_by(BITS) {
            // Gathering bits takes no branch that could be mispredicted.
            let mut are_least = 0;
            #[expect(clippy::needless_range_loop, reason = "adaptors would be compiled again for each type of entry")]
            for position in first..entries.len().min(first + BITS) {
                // Position breaks ties, which keeps the sort stable and the share small even if all keys are equal.
                let is_least = if position <= pivot {
                    criterion.compare(bar, &entries[position]).is_ge()
                } else {
                    criterion.compare(&entries[position], bar).is_lt()
                };
                are_least |= u64::from(is_least) << (position - first);
            }
            push_positions(&mut positions, first, are_least);
        }
        Self { positions, pivot }
    }
}

fn push_positions(positions: &mut Vec<usize>, first: usize, mut bits: u64) {
    while bits != 0 {
        positions.push(first + bits.trailing_zeros() as usize);
        bits &= bits - 1;
    }
}

fn choose_pivot(among: Range<usize>, share: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> usize {
    /// A multiplier that scatters the sample within its strides, so that periodic input cannot keep step with it.
    const SCATTER: usize = 0x9E37_79B1;

    let size = (among.len() / 8).min(SAMPLE);
    let stride = among.len() / size;
    let position = |nth: usize| among.start + nth * stride + (nth.wrapping_mul(SCATTER) >> 8) % stride;
    let mut sample = Vec::from_iter((0..size).map(position));
    let in_stable_order = |left: &usize, right: &usize| compare(*left, *right).then(left.cmp(right));
    *sample.select_nth_unstable_by((size * share / 32).max(4), in_stable_order).1
}

/// Removes and returns the entries at these positions, which ascend.
pub(super) fn take_out<E>(entries: &mut Vec<E>, positions: &[usize]) -> Vec<E> {
    let mut taken = Vec::with_capacity(positions.len());
    let Some(&first) = positions.first() else { return taken };
    let (mut position, mut wanted) = (first, positions);
    let is_wanted = |_: &mut E| {
        let is_wanted = wanted.first() == Some(&position);
        if is_wanted {
            cold_path();
            wanted = &wanted[1..];
        }
        position += 1;
        is_wanted
    };
    for entry in entries.extract_if(first.., is_wanted) {
        taken.push(entry);
    }
    taken
}
