//! The selection that finds the first few in order without holding the rest.

use super::{
    criteria::Criterion,
    splitting::{FEW, Least},
};
use crate::support::iteration::searching::find_rare;

/// So many in 32 are kept, which is enough over a half that a sample seldom errs below it.
const SHARE: usize = 18;

/// The entries of the first `n` items in order. Those that beat a *bar*, which at least `n` others reach, gather until
/// there are `2 * n`. They are then cut back, which takes linear time, and the bar is raised.
pub(super) fn leading<T, C: Criterion<T>>(
    n: usize,
    criterion: &mut C,
    mut items: impl Iterator<Item = T>,
) -> Vec<C::Entry> {
    let (mut held, mut unordered, mut bar, mut arrivals) = (Vec::new(), Vec::new(), None, 0);
    if n == 0 {
        return held;
    }
    loop {
        let found = match bar {
            Some(bar) => find_better(criterion, &held[bar], arrivals, &mut items),
            None => items.next().map(|item| criterion.to_entry(arrivals, item)),
        };
        let Some(entry) = found else { break };
        arrivals += 1;
        if !criterion.is_unordered(&entry) {
            held.push(entry);
        } else if unordered.len() < n {
            unordered.push(entry);
        }
        if held.len() / 2 == n {
            bar = Some(cut_back(&mut held, n, criterion));
        }
    }
    criterion.sort(&mut held);
    held.append(&mut unordered);
    held.truncate(n);
    held
}

/// Keeps at least the first `n` in order, and gives the position of the last that it keeps. Ties stay as they arrived.
fn cut_back<T, C: Criterion<T>>(held: &mut Vec<C::Entry>, n: usize, criterion: &mut C) -> usize {
    if held.len() > FEW {
        let Least { positions, pivot } = Least::of(held, 0, SHARE, criterion);
        if let Ok(bar) = positions.binary_search(&pivot)
            && (n..n + n / 2).contains(&positions.len())
        {
            for (kept, &position) in positions.iter().enumerate() {
                held.swap(kept, position);
            }
            held.truncate(positions.len());
            return bar;
        }
    }
    criterion.sort(held);
    held.truncate(n);
    n - 1
}

/// Out of line, so that the compiler knows that `bar` does not change, and keeps its key in a register.
#[inline(never)]
fn find_better<T, C: Criterion<T>>(
    criterion: &mut C,
    bar: &C::Entry,
    arrival: usize,
    items: &mut impl Iterator<Item = T>,
) -> Option<C::Entry> {
    find_rare(items, |item| {
        let entry = criterion.to_entry(arrival, item);
        if criterion.compare(&entry, bar).is_lt() { Some(entry) } else { None }
    })
}
