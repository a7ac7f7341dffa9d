//! Window functions. `tests/series` compares them with their definitions.

use crate::harness::{each, even};
use collection_core::{agg, series};

fn itself(x: &i32) -> i32 {
    *x
}

fn alike(all: &[i32], x: i32) -> Vec<i32> {
    all.iter().copied().filter(|other| even(other) == even(&x)).collect()
}

laws! {
    with_aggregate_is_lawful: exact(|s, _| series::with_aggregate_by(even, agg::list(itself), s), |all, _| {
        each(all, |x, _| [(x, alike(all, x))])
    });
    with_running_is_lawful: exact(|s, _| series::with_running_by(even, agg::count(), s), |all, _| {
        each(all, |x, before| [(x, alike(before, x).len() + 1)])
    });
    with_rolling_is_lawful: exact(|s, n| series::with_rolling_by(even, n.saturating_add(1), agg::count(), s), |all, n| {
        each(all, |x, before| [(x, alike(before, x).len().min(n) + 1)])
    });
    with_previous_is_lawful: exact(|s, _| series::with_previous_by(even, itself, s), |all, _| {
        each(all, |x, before| [(x, alike(before, x).pop())])
    });
    with_next_is_lawful: exact(|s, _| series::with_next_by(even, itself, s), |all, _| {
        each(all, |x, before| [(x, alike(&all[before.len() + 1..], x).first().copied())])
    });
    with_trailing_is_lawful: exact(|s, _| series::with_trailing(itself, 2, agg::count(), s), |all, _| {
        each(all, |x, _| [(x, all.iter().filter(|other| (x - 1..=x).contains(other)).count())])
    });
    sessions_is_lawful: both_ends(|s, _| series::sessions(itself, 0, agg::count(), s), |all, _| {
        (-9..99).map(|x| all.iter().filter(|other| **other == x).count()).filter(|count| *count > 0).collect()
    });
    asof_join_is_lawful: exact(|s, _| series::asof_join([3, 1], itself, itself, s), |all, _| {
        each(all, |x, _| [(x, [3, 1].into_iter().find(|other| *other <= x))])
    });
}
