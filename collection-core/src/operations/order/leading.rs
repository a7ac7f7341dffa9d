//! The selection that finds the first few in order without holding the rest.

use super::criteria::Criterion;
use crate::support::iteration::searching::find_rare;

/// The entries of the first `n` items in order. Those that beat the n-th best so far gather until there are `2 * n`,
/// and are then cut back to `n`, which takes linear time.
pub(super) fn leading<T, C: Criterion<T>>(
    n: usize,
    criterion: &mut C,
    mut items: impl Iterator<Item = T>,
) -> Vec<C::Entry> {
    let Some(last) = n.checked_sub(1) else { return Vec::new() };
    // The order of arrival breaks ties, since selection is not stable. Only what is held is counted, so an entry's own
    // position goes unused.
    let in_order = |criterion: &mut C, left: &(usize, C::Entry), right: &(usize, C::Entry)| {
        criterion.compare_any(&left.1, &right.1).then(left.0.cmp(&right.0))
    };
    let mut held: Vec<_> = items.by_ref().take(n).map(|item| criterion.to_entry(0, item)).enumerate().collect();
    let mut arrivals = held.len()..;
    let mut has_more = held.len() == n;
    while has_more {
        held.select_nth_unstable_by(last, |left, right| in_order(criterion, left, right));
        held.truncate(n);
        while has_more && held.len() - n < n {
            let better = find_better(criterion, &held[last].1, &mut items);
            has_more = better.is_some();
            held.extend(arrivals.next().zip(better));
        }
    }
    held.sort_unstable_by(|left, right| in_order(criterion, left, right));
    held.into_iter().take(n).map(|(_, entry)| entry).collect()
}

/// Out of line, so that the compiler knows that `bar` does not change, and keeps its key in a register.
#[inline(never)]
fn find_better<T, C: Criterion<T>>(
    criterion: &mut C,
    bar: &C::Entry,
    items: &mut impl Iterator<Item = T>,
) -> Option<C::Entry> {
    let beats_any = criterion.is_unordered(bar);
    find_rare(items, |item| {
        let entry = criterion.to_entry(0, item);
        // Asking first what is nearly always false spares floats their test for NaN.
        ((beats_any || criterion.compare(&entry, bar).is_lt()) && !criterion.is_unordered(&entry)).then_some(entry)
    })
}
