//! Operations that treat each item as it comes.

use crate::harness::{both_ends, each, even};
use collection_core::prelude::*;
use std::iter::Map;

fn pair(x: i32) -> (i32, i32) {
    (x, x * 3)
}

fn pairs<I: Iterator<Item = i32>>(items: I) -> Map<I, impl Fn(i32) -> (i32, i32) + Clone> {
    items.map(pair)
}

fn checked(x: i32) -> Result<i32, i32> {
    if x == 3 { Err(x) } else { Ok(x) }
}

fn mix(acc: i32, x: i32) -> i32 {
    acc * 2 - x
}

/// std's `Flatten` breaks the law of tasks.
#[test]
fn flatten_is_lawful() {
    both_ends(|s, _| flatten(s.map(checked)), |all, _| each(all, |x, _| checked(x)));
}

laws! {
    map_is_lawful: std_both_ends(|s, _| map(|x| x + 1, s), |all, _| each(all, |x, _| [x + 1]));
    map_if_is_lawful: exact_both_ends(|s, _| map_if(even, |x| x + 10, s), |all, _| {
        each(all, |x, _| [if even(&x) { x + 10 } else { x }])
    });
    filter_map_is_lawful: std_both_ends(|s, _| filter_map(|x| checked(x).ok(), s), |all, _| {
        each(all, |x, _| checked(x))
    });
    flat_map_is_lawful: both_ends(|s, _| flat_map(|x| 0..x.min(5), s), |all, _| each(all, |x, _| 0..x.min(5)));
    enumerate_is_lawful: std_both_ends(|s, _| enumerate(s), |all, _| each(all, |x, seen| [(seen.len(), x)]));
    copied_is_lawful: std_both_ends(|s, _| copied(s.map(|_| &7)), |all, _| vec![7; all.len()]);
    cloned_is_lawful: std_both_ends(|s, _| cloned(s.map(|_| &7)), |all, _| vec![7; all.len()]);
    inspect_is_lawful: std_both_ends(|s, _| inspect(|_| (), s), |all, _| all.to_vec());
    scan_is_lawful: forward(|s, _| scan(1, mix, s), |all, _| {
        (0..=all.len()).map(|end| all[..end].iter().copied().fold(1, mix)).collect()
    });
    scan1_is_lawful: exact(|s, _| scan1(mix, s), |all, _| {
        each(all, |x, seen| seen.iter().copied().chain([x]).reduce(mix))
    });
    scan_right_is_lawful: both_ends(|s, _| scan_right(1, mix, s), |all, _| {
        (0..=all.len()).map(|start| all[start..].iter().copied().rfold(1, mix)).collect()
    });
    scan_right1_is_lawful: exact_both_ends(|s, _| scan_right1(mix, s), |all, _| {
        each(all, |_, seen| all[seen.len()..].iter().copied().rev().reduce(mix))
    });
    intersperse_is_lawful: forward(|s, _| intersperse(9, s), |all, _| {
        each(all, |x, seen| if seen.is_empty() { vec![x] } else { vec![9, x] })
    });
    intersperse_every_is_lawful: forward(|s, n| intersperse_every(n.max(1), 9, s), |all, n| {
        all.chunks(n.max(1)).collect::<Vec<_>>().join(&9)
    });
    pad_is_lawful: exact_both_ends(|s, n| pad(n.min(12), 9, s), |all, n| {
        (0..all.len().max(n.min(12))).map(|index| *all.get(index).unwrap_or(&9)).collect()
    });

    filter_is_lawful: std_both_ends(|s, _| filter(even, s), |all, _| each(all, |x, _| Some(x).filter(even)));
    reject_is_lawful: both_ends(|s, _| reject(even, s), |all, _| each(all, |x, _| (!even(&x)).then_some(x)));
    compact_is_lawful: both_ends(|s, _| compact(s), |all, _| each(all, |x, _| (x != 0).then_some(x)));
    distinct_is_lawful: forward(|s, _| distinct(s), |all, _| each(all, |x, seen| (!seen.contains(&x)).then_some(x)));
    distinct_by_is_lawful: forward(|s, _| distinct_by(|x| x / 2, s), |all, _| {
        each(all, |x, seen| seen.iter().all(|y| y / 2 != x / 2).then_some(x))
    });
    duplicates_is_lawful: forward(|s, _| duplicates(s), |all, _| each(all, |x, seen| seen.contains(&x).then_some(x)));
    diff_is_lawful: both_ends(|s, _| diff(1..3, s), |all, _| each(all, |x, _| (x != 1 && x != 2).then_some(x)));
    intersect_is_lawful: both_ends(|s, _| intersect([3, 1, 3], s), |all, _| {
        each(all, |x, _| (x == 1 || x == 3).then_some(x))
    });
    union_is_lawful: forward(|s, _| union([4, 7], s), |all, _| {
        each(&[all, &[4, 7]].concat(), |x, seen| (!seen.contains(&x)).then_some(x))
    });
    step_by_is_lawful: std_both_ends(|s, n| step_by(n.max(1), s), |all, n| {
        all.chunks(n.max(1)).map(|chunk| chunk[0]).collect()
    });

    append_is_lawful: std_both_ends(|s, _| append(9, s), |all, _| [all, &[9]].concat());
    prepend_is_lawful: std_both_ends(|s, _| prepend(9, s), |all, _| [&[9], all].concat());
    append_all_is_lawful: std_both_ends(|s, _| append_all(8..10, s), |all, _| [all, &[8, 9]].concat());
    prepend_all_is_lawful: std_both_ends(|s, _| prepend_all(8..10, s), |all, _| [&[8, 9], all].concat());
    zip_is_lawful: std_both_ends(|s, n| zip(0..n.min(12), s), |all, n| all.iter().copied().zip(0..n).collect());
    zip_with_is_lawful: exact_both_ends(|s, _| zip_with(0..4, mix, s), |all, _| {
        all.iter().zip(0..4).map(|(x, y)| mix(*x, y)).collect()
    });
    zip_longest_is_lawful: exact_both_ends(|s, _| zip_longest(0..4usize, s), |all, _| {
        (0..all.len().max(4)).map(|index| (all.get(index).copied(), (index < 4).then_some(index))).collect()
    });
    cartesian_is_lawful: forward(|s, n| cartesian(0..n.min(4), s), |all, n| {
        each(all, |x, _| (0..n.min(4)).map(move |y| (x, y)))
    });

    keys_is_lawful: exact_both_ends(|s, _| keys(pairs(s)), |all, _| all.to_vec());
    values_is_lawful: exact_both_ends(|s, _| values(pairs(s)), |all, _| each(all, |x, _| [x * 3]));
    map_keys_is_lawful: exact_both_ends(|s, _| map_keys(|k| -k, pairs(s)), |all, _| each(all, |x, _| [(-x, x * 3)]));
    map_values_is_lawful: exact_both_ends(|s, _| map_values(|v| v + 1, pairs(s)), |all, _| {
        each(all, |x, _| [(x, x * 3 + 1)])
    });
    flip_pairs_is_lawful: exact_both_ends(|s, _| flip_pairs(pairs(s)), |all, _| each(all, |x, _| [(x * 3, x)]));
    filter_keys_is_lawful: both_ends(|s, _| filter_keys(|k| *k > 2, pairs(s)), |all, _| {
        each(all, |x, _| (x > 2).then(|| pair(x)))
    });
    filter_values_is_lawful: both_ends(|s, _| filter_values(|v| *v > 2, pairs(s)), |all, _| {
        each(all, |x, _| (x > 0).then(|| pair(x)))
    });
    only_keys_is_lawful: both_ends(|s, _| only_keys([3], pairs(s)), |all, _| {
        each(all, |x, _| (x == 3).then(|| pair(x)))
    });
    without_keys_is_lawful: both_ends(|s, _| without_keys([3], pairs(s)), |all, _| {
        each(all, |x, _| checked(x).map(pair))
    });
    with_keys_is_lawful: std_both_ends(|s, n| with_keys(0..n.min(12), s), |all, n| {
        (0..n).zip(all.iter().copied()).collect()
    });
    associate_is_lawful: exact_both_ends(|s, _| associate(even, |x| -x, s), |all, _| {
        each(all, |x, _| [(even(&x), -x)])
    });
    pair_up_is_lawful: exact_both_ends(|s, _| pair_up(s), |all, _| {
        all.chunks(2).map(|two| (two[0], two.get(1).copied())).collect()
    });
    unpair_is_lawful: both_ends(|s, _| unpair(pairs(s)), |all, _| each(all, |x, _| [x, x * 3]));

    map_ok_is_lawful: exact_both_ends(|s, _| map_ok(|x| -x, s.map(checked)), |all, _| {
        each(all, |x, _| [checked(x).map(|x| -x)])
    });
    filter_ok_is_lawful: both_ends(|s, _| filter_ok(even, s.map(checked)), |all, _| {
        each(all, |x, _| (x == 3 || even(&x)).then(|| checked(x)))
    });
    and_then_is_lawful: exact_both_ends(|s, _| and_then(|x| checked(x + 1), s.map(checked)), |all, _| {
        each(all, |x, _| [if x == 2 || x == 3 { Err(3) } else { Ok(x + 1) }])
    });

    running_mean_is_lawful: exact(|s, _| running_mean(s), |all, _| {
        each(all, |x, seen| [f64::from(seen.iter().sum::<i32>() + x) / (seen.len() + 1) as f64])
    });
    rescale_is_lawful: exact_both_ends(|s, _| rescale(0.0..=4.0, 8.0..=0.0, s), |all, _| {
        each(all, |x, _| [f64::from(8 - 2 * x)])
    });
    rescale_log_is_lawful: exact_both_ends(|s, _| rescale_log(1.0..=4.0, 0.0..=2.0, s.map(|x| 1 << x)), |all, _| {
        each(all, |x, _| [f64::from(x)])
    });
    outline_is_lawful: exact_both_ends(|s, _| outline("-", |x| x, s.map(|x| (2, x))), |all, _| {
        each(all, |x, _| [format!("--{x}")])
    });
}
