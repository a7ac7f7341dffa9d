//! How time and peak memory grow from one to ten million items, beside the cost that each operation documents.

mod support;

use collection_core::{agg, prelude::*, rand::seq::SliceRandom};
use serde::Serialize;
use std::{hint::black_box, time::Duration};
use support::{drain, drain_by_next, save, time_once};

const LENGTHS: [usize; 2] = [1_000_000, 10_000_000];
const RUNS: usize = 3;

/// A name, the documented time and memory, and a run on so many items.
type Case = (&'static str, &'static str, &'static str, fn(usize));

const CASES: &[Case] = &[
    ("map, filter, sum", "n", "1", |n| drain([sum(filter(is_rare, map(|x| x >> 32, numbers(n))))])),
    ("scan", "n", "1", |n| drain(scan(0, u64::wrapping_add, numbers(n)))),
    ("running_mean", "n", "1", |n| drain(running_mean(numbers(n)))),
    ("chunk", "n", "size", |n| drain(chunk(100, numbers(n)))),
    ("window", "n", "size", |n| drain(window(4, numbers(n)))),
    ("split_on", "n", "group", |n| drain(split_on(is_rare, numbers(n)))),
    ("skip_last", "n", "k", |n| drain(skip_last(100, numbers(n)))),
    ("take_last", "n", "k", |n| drain(take_last(100, filter(is_rare, numbers(n))))),
    ("smallest_by", "n log k", "k", |n| drain(smallest_by(100, u64::clone, numbers(n)))),
    ("sample", "n", "k", |n| drain(sample(100, numbers(n)))),
    ("frequency", "n", "keys", |n| drain(frequency(numbers(n).map(|x| x % 1000)))),
    ("distinct", "n", "n", |n| drain(distinct(numbers(n)))),
    ("group_by", "n", "n", |n| drain(group_by(|x| x % 1000, numbers(n)))),
    ("aggregate_by", "n", "keys", |n| drain(aggregate_by(|x| x % 1000, agg::mean(u64::clone), numbers(n)))),
    ("rolling", "n", "size", |n| drain(rolling(1000, agg::max(u64::clone), numbers(n)))),
    ("inner_join, unique keys", "n", "n", |n| drain(inner_join(numbers(n), u64::clone, u64::clone, numbers(n)))),
    ("inner_join, one hot key", "n", "n", |n| drain(inner_join(numbers(n), u64::clone, |_| 0, 0..n as u64))),
    // Ten million items outgrow the caches and what the allocator recycles. These two show what that alone costs.
    ("baseline: std collect", "n", "n", |n| drain(numbers(n).collect::<Vec<u64>>())),
    ("baseline: rand shuffle", "n", "n", |n| black_box(&mut to_vec(numbers(n))).shuffle(&mut seeded(1))),
    ("reverse", "n", "n", |n| drain(reverse(numbers(n)))),
    ("median", "n", "n", |n| drain(median(numbers(n)))),
    ("shuffle", "n", "n", |n| drain(to_vec(shuffle(numbers(n))))),
    ("sort, take 10", "n", "n", |n| drain(take(10, sort(numbers(n))))),
    ("sort", "n log n", "n", |n| drain_by_next(sort(numbers(n)))),
    ("nest, pre_order", "n", "n", |n| {
        drain(nest(usize::clone, |id| Some(id / 4), 1..=n).map(|forest| count(pre_order(forest))))
    }),
];

#[derive(Serialize)]
struct Growth {
    name: &'static str,
    seconds: [f64; 2],
    peak_bytes: [u64; 2],
}

fn is_rare(number: &u64) -> bool {
    number.is_multiple_of(16)
}

/// Distinct numbers in no order, made on the fly so that the input itself takes no memory.
fn numbers(length: usize) -> impl Iterator<Item = u64> {
    (0..black_box(length) as u64).map(|index| {
        let spread = index.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        (spread ^ spread >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(32)
    })
}

fn fastest(mut run: fn(usize), length: usize) -> f64 {
    (0..RUNS).map(|_| time_once(length, &mut run)).fold(Duration::MAX, Duration::min).as_secs_f64()
}

fn peak_bytes(run: fn(usize), length: usize) -> u64 {
    let allocations = allocation_counter::measure(|| run(length));
    allocations.bytes_max
}

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    println!(
        "| Operation | Documented time | Time grows | Documented memory | Peak at 1M (B) | Peak at 10M (B) | Of input |"
    );
    println!("| --- | --- | ---: | --- | ---: | ---: | ---: |");
    let mut rows = Vec::new();
    for &(name, time, memory, run) in CASES.iter().filter(|(name, ..)| name.contains(&wanted)) {
        let seconds = LENGTHS.map(|length| fastest(run, length));
        let peak_bytes @ [small, large] = LENGTHS.map(|length| peak_bytes(run, length));
        let (growth, of_input) = (seconds[1] / seconds[0], large as f64 / (LENGTHS[1] * size_of::<u64>()) as f64);
        println!("| {name} | {time} | {growth:.1}× | {memory} | {small} | {large} | {of_input:.2}× |");
        rows.push(Growth { name, seconds, peak_bytes });
    }
    save("growth", &rows);
}
