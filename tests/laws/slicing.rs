//! Sources, and operations that keep one stretch of the input.

use crate::harness::{even, exact};
use collection_core::prelude::*;

fn small(x: &i32) -> bool {
    *x < 3
}

/// The length of the prefix of small items.
fn head(all: &[i32]) -> usize {
    all.iter().position(|x| !small(x)).unwrap_or(all.len())
}

/// Where the final run of even items starts.
fn last_run(all: &[i32]) -> usize {
    all.iter().rposition(|x| !even(x)).map_or(0, |index| index + 1)
}

/// A cache is not `Sync`, so the law of tasks does not hold for a reference to it.
#[test]
fn a_reading_of_a_cache_is_lawful() {
    exact(|s, _| Box::leak(Box::new(cache(s))).iter(), |all, _| all.to_vec());
}

laws! {
    range_is_lawful: exact_both_ends(|_, n| range(9i8, -128, -1 - 20 * n.min(5) as i8), |_, n| {
        (-127..=9).rev().step_by(1 + 20 * n.min(5)).collect()
    });
    a_range_of_floats_is_lawful: exact_both_ends(|_, n| range(0.0, n.min(5) as f64, 0.5), |_, n| {
        (0..2 * n.min(5)).map(|index| index as f64 / 2.0).collect()
    });
    times_is_lawful: both_ends(|_, n| times(|x| x * 2, n.min(5)), |_, n| [2, 4, 6, 8, 10][..n.min(5)].to_vec());
    iterate_is_lawful: forward(|_, n| iterate(|x| x * 2, 1).take(n.min(5)), |_, n| {
        [1, 2, 4, 8, 16][..n.min(5)].to_vec()
    });
    cycle_is_lawful: std_forward(|s, _| cycle(s).take(12), |all, _| all.repeat(12).into_iter().take(12).collect());
    a_cache_taken_by_value_is_lawful: forward(|s, _| cache(s).into_iter(), |all, _| all.to_vec());

    take_is_lawful: std_both_ends(|s, n| take(n, s), |all, n| all[..n.min(all.len())].to_vec());
    skip_is_lawful: std_both_ends(|s, n| skip(n, s), |all, n| all[n.min(all.len())..].to_vec());
    slice_is_lawful: std_both_ends(|s, n| slice(2, n, s), |all, n| all.iter().copied().skip(2).take(n).collect());
    tail_is_lawful: std_both_ends(|s, _| tail(s), |all, _| all[all.len().min(1)..].to_vec());
    init_is_lawful: exact(|s, _| init(s), |all, _| all[..all.len().saturating_sub(1)].to_vec());
    take_while_is_lawful: std_forward(|s, _| take_while(small, s), |all, _| all[..head(all)].to_vec());
    skip_while_is_lawful: std_forward(|s, _| skip_while(small, s), |all, _| all[head(all)..].to_vec());
    since_is_lawful: forward(|s, _| since(|x| !small(x), s), |all, _| all[head(all)..].to_vec());
    until_is_lawful: forward(|s, _| until(|x| !small(x), s), |all, _| all[..all.len().min(head(all) + 1)].to_vec());
    stop_when_is_lawful: forward(|s, _| stop_when(|x| !small(x), s), |all, _| all[..head(all)].to_vec());
    take_last_is_lawful: exact_both_ends(|s, n| take_last(n.min(12), s), |all, n| {
        all[all.len().saturating_sub(n.min(12))..].to_vec()
    });
    skip_last_is_lawful: exact(|s, n| skip_last(n, s), |all, n| all[..all.len().saturating_sub(n)].to_vec());
    take_last_while_is_lawful: both_ends(|s, _| take_last_while(even, s), |all, _| all[last_run(all)..].to_vec());
    skip_last_while_is_lawful: forward(|s, _| skip_last_while(even, s), |all, _| all[..last_run(all)].to_vec());
    inits_is_lawful: forward(|s, _| inits(s), |all, _| (0..=all.len()).map(|end| all[..end].to_vec()).collect());
    tails_is_lawful: both_ends(|s, _| tails(s), |all, _| (0..=all.len()).map(|start| all[start..].to_vec()).collect());
}
