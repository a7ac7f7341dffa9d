//! Parallel stages beside rayon written by hand, and beside the sequential pipeline.

mod support;

use std::collections::HashMap;

use collection_core::{generate, par, prelude::*};
use rayon::prelude::*;
use support::{Comparison, Row};

/// A microsecond or so of work that the optimiser cannot shorten.
fn heavy(seed: u64) -> u64 {
    (0..500).fold(seed, |state, _| (state ^ state >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15)) >> 32
}

fn is_even(number: u64) -> bool {
    number.is_multiple_of(2)
}

/// Grouping as one writes it with rayon alone, where the keys come out in no order.
fn groups_by_hand(numbers: &[u64]) -> HashMap<u64, Vec<&u64>> {
    type Groups<'a> = HashMap<u64, Vec<&'a u64>>;
    numbers
        .par_iter()
        .fold(Groups::new, |mut groups, number| {
            groups.entry(number % 1000).or_default().push(number);
            groups
        })
        .reduce(Groups::new, |mut all, more| {
            more.into_iter().for_each(|(key, group)| all.entry(key).or_default().extend(group));
            all
        })
}

fn beside_rayon(comparison: &mut Comparison, many: &[u64], few: &[u64]) {
    let row = |name: &str| Row::new(name, "rayon").target(0.95);
    comparison.time(
        row("filter, map, sum (light)"),
        || pipe!(many |> par::filter(is_even) |> par::map(_ * 3) |> par::sum),
        || many.par_iter().filter(|n| is_even(**n)).map(|n| n * 3).sum::<u64>(),
    );
    comparison.time(
        row("map, to_vec (heavy)"),
        || pipe!(few |> par::map(heavy) |> par::to_vec),
        || few.par_iter().map(|n| heavy(*n)).collect::<Vec<u64>>(),
    );
    comparison.time(
        row("map, reduce (heavy)"),
        || pipe!(few |> par::map(heavy) |> par::reduce(u64::max)),
        || few.par_iter().map(|n| heavy(*n)).reduce_with(u64::max),
    );
    comparison.time(
        row("map, reduce (light)"),
        || pipe!(many |> par::map(_ * 3) |> par::reduce(u64::max)),
        || many.par_iter().map(|n| n * 3).reduce_with(u64::max),
    );
    comparison.time(
        row("min_by (light)"),
        || pipe!(many |> par::min_by(_ % 9973)),
        || many.par_iter().min_by_key(|n| *n % 9973),
    );
    comparison.time(row("group_by (light)"), || pipe!(many |> par::group_by(_ % 1000)), || groups_by_hand(many));
    comparison.time_on(
        row("sort"),
        || many.to_vec(),
        par::sort,
        |mut numbers| {
            numbers.par_sort();
            numbers
        },
    );
    comparison.time_on(
        row("sort_by (light)"),
        || many.to_vec(),
        pipe!(_: Vec<u64> |> par::sort_by(_ % 9973)),
        |mut numbers| {
            numbers.par_sort_by_key(|n| n % 9973);
            numbers
        },
    );
    comparison.time_on(
        row("sort_by (heavy)"),
        || few.to_vec(),
        pipe!(_: Vec<u64> |> par::sort_by(heavy)),
        |mut numbers| {
            numbers.par_sort_by_cached_key(|n| heavy(*n));
            numbers
        },
    );
}

fn beside_sequential(comparison: &mut Comparison, few: &[u64]) {
    let row = |name: &str| Row::new(format!("speed-up of {name}"), "sequential").target(1.7);
    comparison.time(
        row("map, filter, sum"),
        || pipe!(few |> par::map(heavy) |> par::filter(is_even) |> par::sum),
        || pipe!(few |> map(heavy) |> filter(is_even) |> sum),
    );
    comparison.time(
        row("group_by"),
        || pipe!(few |> par::group_by(heavy(_) % 100)),
        || pipe!(few |> group_by(heavy(_) % 100)),
    );
    let step = |total: u64, n: &u64| heavy(total ^ n);
    comparison.time(
        row("fold_by"),
        || pipe!(few |> par::fold_by(_ % 100, 0, step)),
        || pipe!(few |> fold_by(_ % 100, 0, step)),
    );
}

fn main() {
    let many = pipe!(generate::int_in(0..1 << 40) |> generate::stream(seeded(1)) |> take(1_000_000) |> to_vec);
    let few = &many[..50_000];
    let mut comparison = Comparison::new("par");
    beside_rayon(&mut comparison, &many, few);
    beside_sequential(&mut comparison, few);
    comparison.finish();
}
