//! Async stages beside the same chains in futures.

mod support;

use std::future::ready;
use std::hint::black_box;

use collection_core::{agg, prelude::*, stream};
use foldhash::{HashMap, HashSet};
use futures::{StreamExt, executor::block_on};
use support::{Comparison, Row};

/// At most 1.1 times as long.
const NEAR_FUTURES: f64 = 0.91;

async fn call(n: &u64) -> u64 {
    black_box(n + 1)
}

fn main() {
    let numbers = to_vec((0..200_000u64).map(|n| n.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48));
    let items = || futures::stream::iter(black_box(&numbers));
    let row = |name: &str| Row::new(format!("stream: {name}"), "futures").target(NEAR_FUTURES);
    let add = |total: u64, n: u64| ready(total + n);
    let mut comparison = Comparison::new("streams");

    comparison.time(
        row("filter, map, sum"),
        || block_on(pipe!(items() |> stream::filter(_ % 3 == 0) |> stream::map(_ * 2) |> stream::sum)),
        || block_on(items().filter(|n| ready(**n % 3 == 0)).map(|n| n * 2).fold(0, add)),
    );
    comparison.time(
        row("iter, map, to_vec"),
        || block_on(pipe!(black_box(&numbers) |> stream::iter |> stream::map(_ * 2) |> stream::to_vec)),
        || block_on(items().map(|n| n * 2).collect::<Vec<_>>()),
    );
    comparison.time(
        row("then"),
        || block_on(pipe!(items() |> stream::then(call) |> stream::sum)),
        || block_on(items().then(call).fold(0, add)),
    );
    comparison.time(
        row("concurrent"),
        || block_on(pipe!(items() |> stream::concurrent(8, call) |> stream::sum)),
        || block_on(items().map(call).buffered(8).fold(0, add)),
    );
    comparison.time(
        row("concurrent_unordered"),
        || block_on(pipe!(items() |> stream::concurrent_unordered(8, call) |> stream::sum)),
        || block_on(items().map(call).buffer_unordered(8).fold(0, add)),
    );
    comparison.time(
        row("chunk"),
        || block_on(pipe!(items() |> stream::chunk(100) |> stream::map(black_box) |> stream::count)),
        || block_on(items().chunks(100).map(black_box).count()),
    );
    comparison.time(
        row("distinct"),
        || block_on(pipe!(items() |> stream::distinct |> stream::count)),
        || {
            let mut seen = HashSet::default();
            block_on(items().filter(|n| ready(seen.insert(*n))).count())
        },
    );
    comparison.time(
        row("aggregate_by"),
        || block_on(pipe!(items() |> stream::aggregate_by(_ % 1000, agg::sum(_)))),
        || {
            let mut totals = HashMap::<u64, u64>::default();
            block_on(items().for_each(|n| {
                *totals.entry(n % 1000).or_default() += n;
                ready(())
            }));
            totals
        },
    );
    comparison.finish();
}
