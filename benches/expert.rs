//! The plainest pipeline for each job, beside the loop that an expert would write for it.

mod support;

use std::{cmp::Reverse, collections::BinaryHeap, fmt::Debug, hint::black_box};

use collection_core::prelude::*;
use foldhash::{HashMap, HashSet};
use support::{Comparison, Row};

/// A pipeline may take a quarter longer than the loop.
const TARGET: f64 = 0.8;

struct Sale {
    shop: String,
    item: u32,
    cents: u64,
    weight: f64,
}

fn row<R: PartialEq + Debug>(table: &mut Comparison, name: &str, ours: impl Fn() -> R, expert: impl Fn() -> R) {
    assert_eq!(ours(), expert(), "{name}");
    table.time(Row::new(name, "expert's loop").target(TARGET), ours, expert);
}

macro_rules! rows {
    ($table:ident; $($name:literal: $ours:expr, $expert:expr;)+) => { $(row($table, $name, || $ours, || $expert);)+ };
}

fn least<K: Ord>(n: usize, mut keys: impl Iterator<Item = K>) -> Vec<K> {
    let mut heap: BinaryHeap<K> = keys.by_ref().take(n).collect();
    for key in keys {
        if let Some(mut worst) = heap.peek_mut()
            && key < *worst
        {
            *worst = key;
        }
    }
    heap.into_sorted_vec()
}

fn tally<T, K: std::hash::Hash + Eq, S: Default>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
    add: impl Fn(&mut S, T),
) -> HashMap<K, S> {
    let mut states = HashMap::default();
    items.into_iter().for_each(|item| add(states.entry(key(&item)).or_default(), item));
    states
}

fn sorts(table: &mut Comparison, xs: &[u64], sales: &[Sale]) {
    rows! { table;
        "sort, take": pipe!(xs |> copied |> sort |> take(10) |> to_vec), least(10, xs.iter().copied());
        "sort_by_desc, take": pipe!(sales |> sort_by_desc(_.cents) |> take(10) |> map(_.cents) |> to_vec),
            least(10, sales.iter().map(|sale| Reverse(sale.cents))).into_iter().map(|cents| cents.0).collect();
        "sort, first": pipe!(xs |> copied |> sort |> first), xs.iter().copied().min();
        "sort_by text, take": pipe!(sales |> sort_by((_.shop, _.cents)) |> take(10) |> map((_.shop, _.cents)) |> to_vec),
            least(10, sales.iter().map(|sale| (&sale.shop, sale.cents)));
    }
}

fn by_key(table: &mut Comparison, sales: &[Sale], text: &str) {
    rows! { table;
        "group_by, count": pipe!(sales |> group_by(_.item) |> map_values(count) |> values |> max),
            tally(sales, |sale| sale.item, |count: &mut usize, _| *count += 1).into_values().max();
        "group_by text, sum": pipe!(sales |> group_by(_.shop) |> map_values(map(_.cents) |> sum) |> values |> max),
            tally(sales, |sale| sale.shop.as_str(), |total: &mut u64, sale| *total += sale.cents).into_values().max();
        "group_by, filter, max":
            pipe!(sales |> group_by(_.item) |> map_values(filter(_.weight > 1.0) |> map(_.cents) |> max) |> values |> min),
            tally(sales, |sale| sale.item, |most: &mut Option<u64>, sale| {
                if sale.weight > 1.0 {
                    *most = Some(sale.cents).max(*most);
                }
            }).into_values().min();
        "words, frequency": pipe!(text |> words |> frequency).len(),
            tally(text.split_whitespace(), |word| *word, |count: &mut usize, _| *count += 1).len();
        "distinct, count": pipe!(sales |> map(_.item) |> distinct |> count), {
            let mut seen = HashSet::default();
            sales.iter().filter(|sale| seen.insert(sale.item)).count()
        };
    }
}

fn neighbours(table: &mut Comparison, xs: &[u64]) {
    rows! { table;
        "chunk, sum": pipe!(xs |> chunk(8) |> map(sum) |> max), xs.chunks(8).map(|chunk| chunk.iter().sum::<u64>()).max();
        "chunk, max": pipe!(xs |> copied |> chunk(100) |> filter_map(max) |> min),
            xs.chunks(100).filter_map(|chunk| chunk.iter().copied().max()).min();
        "window, sum": pipe!(xs |> window(3) |> map(sum) |> max), xs.windows(3).map(|window| window.iter().sum::<u64>()).max();
        "runs_by, count": pipe!(xs |> runs_by(_ % 2) |> map(count) |> max),
            xs.chunk_by(|left, right| left % 2 == right % 2).map(<[_]>::len).max();
        "split_on, sum": pipe!(xs |> split_on(_ % 16 == 0) |> map(sum) |> max),
            xs.split(|x| x % 16 == 0).map(|part| part.iter().sum::<u64>()).max();
    }
}

fn streams(table: &mut Comparison, xs: &[u64], sales: &[Sale]) {
    let floats: Vec<_> = xs.iter().map(|x| (x % 1000) as f64).collect();
    let window_sums = || floats.windows(4).map(|window| window.iter().sum::<f64>());
    rows! { table;
        "window of floats, sum, filter": pipe!(&floats |> window(4) |> map(sum) |> filter(_ > 2000.0) |> count),
            window_sums().filter(|sum| *sum > 2000.0).count();
        "window of floats, sum, to_vec": pipe!(&floats |> window(4) |> map(sum) |> to_vec), Vec::from_iter(window_sums());
        "chunk of floats, max": pipe!(&floats |> copied |> chunk(100) |> filter_map(max) |> sum),
            floats.chunks(100).filter_map(|chunk| chunk.iter().copied().reduce(f64::max)).sum::<f64>();
        "reverse, find": pipe!(xs |> reverse |> find(_ % 900_001 == 0)), xs.iter().rev().find(|x| *x % 900_001 == 0);
        "reverse, fold": pipe!(xs |> reverse |> fold(0, |hash: u64, x| hash.rotate_left(5) ^ x)),
            xs.iter().rev().fold(0, |hash: u64, x| hash.rotate_left(5) ^ x);
        "mean of floats": pipe!(&floats |> mean), Some(floats.iter().sum::<f64>() / floats.len() as f64);
        "filter, map, sum": pipe!(sales |> filter(_.item < 5000) |> map(_.weight) |> sum),
            sales.iter().filter(|sale| sale.item < 5000).map(|sale| sale.weight).sum::<f64>();
    }
}

fn main() {
    let xorshift = |state: u64| {
        let state = state ^ state << 13;
        let state = state ^ state >> 7;
        state ^ state << 17
    };
    let xs = black_box(pipe!(1 |> iterate(xorshift) |> skip(1) |> map(_ >> 24) |> take(1_000_000) |> to_vec));
    let sale = |x: &u64| Sale {
        shop: format!("shop {}", x % 200),
        item: (x % 10_000) as u32,
        cents: x / 7,
        weight: (x % 64) as f64,
    };
    let sales: Vec<_> = xs.iter().map(sale).collect();
    let text: String = xs.iter().map(|x| format!("w{} ", x % 5000 * (x % 3))).collect();

    let mut table = Comparison::new("expert");
    sorts(&mut table, &xs, &sales);
    by_key(&mut table, &sales, &text);
    neighbours(&mut table, &xs);
    streams(&mut table, &xs, &sales);
    table.finish();
}
