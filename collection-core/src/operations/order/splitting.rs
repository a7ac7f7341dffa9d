//! Finds the least of some entries in one pass, and moves them aside without losing the order of either part.
//!
//! Every sort has a comparison of its own type, so whatever is generic over one is compiled for each sort in a program.
//! Here that is one short loop.

use super::criteria::Criterion;
use crate::support::comparing::ranking::cold_path;
use std::{cmp::Ordering, ops::Range};

/// No more entries than this are sorted outright.
pub(super) const FEW: usize = 128;
/// One entry in about this many is split off. A larger share would cost mispredicted branches.
const SHARE: usize = 32;
/// The pivot is chosen among at most this many entries.
const SAMPLE: usize = 512;
const BITS: usize = u64::BITS as usize;

/// The ascending positions of the entries that a stable sort would put first, among those from `start` on, of which there
/// are more than [`FEW`].
pub(super) fn least<T, C: Criterion<T>>(entries: &[C::Entry], start: usize, criterion: &mut C) -> Vec<usize> {
    let pivot = choose_pivot(start..entries.len(), &mut |a, b| criterion.compare(&entries[a], &entries[b]));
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
    positions
}

fn push_positions(positions: &mut Vec<usize>, first: usize, mut bits: u64) {
    while bits != 0 {
        positions.push(first + bits.trailing_zeros() as usize);
        bits &= bits - 1;
    }
}

fn choose_pivot(among: Range<usize>, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> usize {
    /// A multiplier that scatters the sample within its strides, so that periodic input cannot keep step with it.
    const SCATTER: usize = 0x9E37_79B1;

    let size = (among.len() / 8).min(SAMPLE);
    let stride = among.len() / size;
    let position = |nth: usize| among.start + nth * stride + (nth.wrapping_mul(SCATTER) >> 8) % stride;
    let mut sample = Vec::from_iter((0..size).map(position));
    let in_stable_order = |left: &usize, right: &usize| compare(*left, *right).then(left.cmp(right));
    *sample.select_nth_unstable_by((size / SHARE).max(4), in_stable_order).1
}

/// Brings the entries at these positions, which ascend, to the end in their order, without a pass over the others. The
/// entries that were there take their places. Returns where those now are, for [`move_to_end`] to restore the order.
pub(super) fn swap_to_end<E>(entries: &mut Vec<E>, mut positions: Vec<usize>) -> Vec<usize> {
    let (end, mut swapped) = (entries.len() - positions.len(), 0);
    while swapped < positions.len() && positions[swapped] < end {
        swapped += 1;
    }
    move_to_end(entries, &positions[swapped..]);
    positions.truncate(swapped);
    for (nth, &position) in positions.iter().enumerate() {
        entries.swap(position, end + nth);
    }
    positions
}

/// Keeps the order both of the entries at these positions, which ascend, and of the others.
pub(super) fn move_to_end<E>(entries: &mut Vec<E>, positions: &[usize]) {
    let mut taken = take_out(entries, positions);
    entries.append(&mut taken);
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
