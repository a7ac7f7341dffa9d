//! Joins, merges, and other operations that relate an item to more than itself.

use crate::{
    harness::{each, even},
    probe::{Manner, Probe},
};
use collection_core::{agg, prelude::*};
use itertools::Either::{Left, Right};

/// By their last digit: 1 has three matches, 2 has one, and no item matches 7 or 8.
const OTHERS: [i32; 7] = [17, 11, 12, 18, 21, 27, 31];

fn others() -> Probe {
    Probe::new(&OTHERS, Manner::Unfused).0
}

fn digit(x: &i32) -> i32 {
    x % 10
}

fn matches(x: i32) -> Vec<i32> {
    OTHERS.into_iter().filter(|other| digit(other) == x).collect()
}

fn left_pairs(all: &[i32]) -> Vec<(i32, Option<i32>)> {
    each(all, |x, _| match matches(x) {
        found if found.is_empty() => vec![(x, None)],
        found => found.into_iter().map(|other| (x, Some(other))).collect(),
    })
}

/// Always takes the least of the rows' first items, which is defined for rows in any order.
fn merged(mut rows: Vec<&[i32]>, key: fn(i32) -> i32) -> Vec<i32> {
    let next = || rows.iter_mut().filter(|row| !row.is_empty()).min_by_key(|row| key(row[0]))?.split_off_first();
    std::iter::from_fn(next).copied().collect()
}

fn row(x: i32) -> Result<Vec<i32>, i32> {
    if x == 3 { Err(x) } else { Ok(vec![x; x.rem_euclid(3) as usize]) }
}

laws! {
    inner_join_is_lawful: forward(|s, _| inner_join(OTHERS, |x| *x, digit, s), |all, _| {
        each(all, |x, _| matches(x).into_iter().map(move |other| (x, other)))
    });
    left_join_is_lawful: forward(|s, _| left_join(others(), |x| *x, digit, s), |all, _| left_pairs(all));
    full_join_is_lawful: forward(|s, _| full_join(OTHERS, |x| *x, digit, s), |all, _| {
        let unmatched = OTHERS.into_iter().filter(|other| !all.contains(&digit(other))).map(|x| (None, Some(x)));
        left_pairs(all).into_iter().map(|(x, other)| (Some(x), other)).chain(unmatched).collect()
    });
    left_join_with_nothing_is_lawful: forward(|s, _| left_join(0..0, |x| *x, digit, s), |all, _| {
        each(all, |x, _| [(x, None)])
    });
    group_join_is_lawful: exact_both_ends(|s, _| group_join(others(), |x| *x, digit, s), |all, _| {
        each(all, |x, _| [(x, matches(x))])
    });
    semi_join_is_lawful: both_ends(|s, _| semi_join(others(), |x| *x, digit, s), |all, _| {
        each(all, |x, _| (!matches(x).is_empty()).then_some(x))
    });
    anti_join_is_lawful: both_ends(|s, _| anti_join(others(), |x| *x, digit, s), |all, _| {
        each(all, |x, _| matches(x).is_empty().then_some(x))
    });
    running_is_lawful: exact(|s, _| running(agg::list(|x: &i32| *x), s), |all, _| {
        (1..=all.len()).map(|end| all[..end].to_vec()).collect()
    });
    rolling_is_lawful: exact(|s, n| rolling(n.max(1), agg::list(|x: &i32| *x), s), |all, n| {
        all.windows(n.max(1)).map(<[i32]>::to_vec).collect()
    });

    interleave_is_lawful: forward(|s, _| interleave(others(), s), |all, _| {
        (0..all.len() + OTHERS.len()).flat_map(|at| [all.get(at), OTHERS.get(at)]).flatten().copied().collect()
    });
    merge_is_lawful: forward(|s, _| merge([1, 3, 3], s), |all, _| merged(vec![all, &[1, 3, 3]], |x| x));
    merge_by_is_lawful: forward(|s, _| merge_by([1, 3, 3], |x| x / 2, s), |all, _| {
        merged(vec![all, &[1, 3, 3]], |x| x / 2)
    });
    merge_all_is_lawful: forward(
        |s, _| {
            let probe = |items, manner| Right(Probe::new(items, manner).0);
            merge_all([probe(&[], Manner::Unfused), Left(s), probe(&[1, 3], Manner::Exact), Right(others())])
        },
        |all, _| merged(vec![all, &[1, 3], &OTHERS], |x| x)
    );
    combinations_with_replacement_is_lawful: forward(|s, n| combinations_with_replacement(n.min(2), s), |all, n| match n {
        0 => vec![vec![]],
        1 => each(all, |x, _| [vec![x]]),
        _ => each(all, |x, before| all[before.len()..].iter().map(move |y| vec![x, *y])),
    });

    dedup_is_lawful: forward(|s, _| dedup(s), |all, _| each(all, |x, before| (before.last() != Some(&x)).then_some(x)));
    dedup_with_is_lawful: forward(|s, _| dedup_with(|a, b| b - a == 1, s), |all, _| {
        all.chunk_by(|a, b| b - a == 1).map(|run| run[0]).collect()
    });
    dedup_by_is_lawful: forward(|s, _| dedup_by(even, s), |all, _| {
        each(all, |x, before| (before.last().map(even) != Some(even(&x))).then_some(x))
    });
    duplicates_by_is_lawful: forward(|s, _| duplicates_by(|x| x / 2, s), |all, _| {
        each(all, |x, before| before.iter().any(|y| y / 2 == x / 2).then_some(x))
    });
    positions_is_lawful: both_ends(|s, _| positions(|x| even(&x), s), |all, _| {
        each(all, |x, before| even(&x).then_some(before.len()))
    });
    map_while_is_lawful: forward(|s, _| map_while(|x| (x != 3).then_some(x + 1), s), |all, _| {
        all.iter().take_while(|x| **x != 3).map(|x| x + 1).collect()
    });
    filter_map_ok_is_lawful: both_ends(|s, _| filter_map_ok(|mut xs: Vec<i32>| xs.pop(), s.map(row)), |all, _| {
        each(all, |x, _| row(x).map(|mut xs| xs.pop()).transpose())
    });
    flatten_ok_is_lawful: both_ends(|s, _| flatten_ok(s.map(row)), |all, _| {
        each(all, |x, _| row(x).map_or(vec![Err(x)], |xs| xs.into_iter().map(Ok).collect()))
    });
}
