//! The selection that finds the first few in order without holding the rest.

use super::{criteria::Criterion, splitting::FEW};
use crate::support::iteration::searching::find_rare;
use crate::support::tables::scatter::{places_by_number, scatter};
use std::{cmp::Ordering, ops::Range};

/// An entry after the number of its arrival, which breaks ties, since selection is not stable.
type Arrived<E> = (usize, E);

/// The entries of the first `n` items in order. Those that beat the n-th best so far, the *bar*, gather until there are
/// `2 * n`, and are then cut back to `n`, which takes linear time.
pub(super) fn leading<T, C: Criterion<T>>(
    n: usize,
    criterion: &mut C,
    mut items: impl Iterator<Item = T>,
) -> Vec<C::Entry> {
    let (mut held, mut unordered) = (Vec::with_capacity(items.size_hint().0.min(n.saturating_mul(2))), Vec::new());
    while held.len() < n
        && let Some(item) = items.next()
    {
        let entry = criterion.to_entry(held.len(), item);
        if !criterion.is_unordered(&entry) {
            held.push((held.len(), entry));
        } else if unordered.len() < n {
            unordered.push(entry);
        }
    }
    let (mut arrivals, mut has_more) = (held.len(), true);
    while n > 0 && held.len() >= n {
        select(&mut held, n - 1, criterion);
        held.truncate(n);
        let Some(bar) = held.pop_if(|_| has_more) else { break };
        has_more = gather_better(criterion, &bar.1, arrivals..arrivals + n, &mut held, &mut items);
        held.push(bar);
        arrivals += n;
    }
    let mut entries = sorted(held, arrivals, criterion);
    entries.append(&mut unordered);
    entries.truncate(n);
    entries
}

/// Adds an entry for each of `arrivals`, or says that the items have run out.
#[inline]
fn gather_better<T, C: Criterion<T>>(
    criterion: &mut C,
    bar: &C::Entry,
    arrivals: Range<usize>,
    held: &mut Vec<Arrived<C::Entry>>,
    items: &mut impl Iterator<Item = T>,
) -> bool {
    for arrival in arrivals {
        let better = find_rare(items, |item| {
            let entry = criterion.to_entry(arrival, item);
            // Asking first what is nearly always false spares floats their test for NaN.
            if criterion.compare(&entry, bar).is_lt() && !criterion.is_unordered(&entry) { Some(entry) } else { None }
        });
        let Some(entry) = better else { return false };
        held.push((arrival, entry));
    }
    true
}

#[inline]
fn compare<T, C: Criterion<T>>(left: &Arrived<C::Entry>, right: &Arrived<C::Entry>, criterion: &mut C) -> Ordering {
    criterion.compare(&left.1, &right.1).then(left.0.cmp(&right.0))
}

/// Puts the `nth` entry in its place, with the lesser ones before it.
#[inline(never)]
fn select<T, C: Criterion<T>>(held: &mut [Arrived<C::Entry>], nth: usize, criterion: &mut C) {
    held.select_nth_unstable_by(nth, |left, right| compare(left, right, criterion));
}

/// Both ways use what is compiled anyway. A sort of std's with the tie-break would add a third to a pipeline's build.
fn sorted<T, C: Criterion<T>>(mut held: Vec<Arrived<C::Entry>>, arrivals: usize, criterion: &mut C) -> Vec<C::Entry> {
    /// Restoring the order takes memory for each arrival. After more than these, the sort is a small part of the work.
    const MOST_ARRIVALS_EACH: usize = 8;

    if held.len() <= FEW || arrivals / MOST_ARRIVALS_EACH > held.len() {
        sort_by_medians(&mut held, criterion);
        return unnumbered(held);
    }
    let mut entries = as_they_arrived(held, arrivals);
    criterion.sort(&mut entries);
    entries
}

fn sort_by_medians<T, C: Criterion<T>>(held: &mut [Arrived<C::Entry>], criterion: &mut C) {
    let (middle, mut sorted) = (held.len() / 2, 1);
    while sorted < held.len() && compare(&held[sorted - 1], &held[sorted], criterion).is_lt() {
        sorted += 1;
    }
    if sorted < held.len() {
        select(held, middle, criterion);
        sort_by_medians(&mut held[..middle], criterion);
        sort_by_medians(&mut held[middle + 1..], criterion);
    }
}

fn as_they_arrived<E>(held: Vec<Arrived<E>>, arrivals: usize) -> Vec<E> {
    let mut places = Vec::with_capacity(held.len());
    for (arrival, _) in &held {
        places.push(*arrival);
    }
    places_by_number(&mut places, arrivals);
    scatter(held.len(), &places, unnumbered(held))
}

fn unnumbered<E>(held: Vec<Arrived<E>>) -> Vec<E> {
    let mut entries = Vec::with_capacity(held.len());
    for (_, entry) in held {
        entries.push(entry);
    }
    entries
}
