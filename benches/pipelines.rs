//! Five pipelines of the kind that programs have, each beside a hand-written loop and an itertools chain.

mod support;

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::fmt::Debug;
use std::hint::black_box;

use collection_core::prelude::*;
use collection_core::rand::RngExt;
use itertools::Itertools;
use support::{Comparison, Row};

struct Order {
    customer: u32,
    city: String,
    cents: u64,
    is_paid: bool,
}

fn orders() -> Vec<Order> {
    let mut random = seeded(1);
    let order = |_: u32| Order {
        customer: random.random_range(0..50_000),
        city: format!("city {}", random.random_range(0..500)),
        cents: random.random_range(100..100_000),
        is_paid: random.random_bool(0.8),
    };
    (0..1_000_000).map(order).collect()
}

#[curry(uncurried = plain_with_tax)]
fn with_tax(percent: u64, cents: u64) -> u64 {
    cents + cents * percent / 100
}

/// The pipeline, the loop and the chain.
type Ways<R> = [fn(&[Order]) -> R; 3];

const REVENUE: Ways<u64> = [
    |orders: &[Order]| pipe!(orders |> filter(_.is_paid) |> map(_.cents) |> map(with_tax(20)) |> sum),
    |orders| {
        let mut total: u64 = 0;
        for order in orders {
            if order.is_paid {
                total += plain_with_tax(20, order.cents);
            }
        }
        total
    },
    |orders| orders.iter().filter(|order| order.is_paid).map(|order| plain_with_tax(20, order.cents)).sum(),
];

const BEST_CUSTOMERS: Ways<Vec<(u32, u64)>> = [
    |orders: &[Order]| {
        pipe!(
            orders
            |> fold_by(_.customer, 0, |total, order| total + order.cents)
            |> largest_by(10, |&(customer, total)| (total, customer))
            |> to_vec
        )
    },
    |orders| {
        let mut totals = HashMap::new();
        for order in orders {
            *totals.entry(order.customer).or_default() += order.cents;
        }
        let mut totals: Vec<(u32, u64)> = totals.into_iter().collect();
        totals.sort_unstable_by_key(|&(customer, total)| Reverse((total, customer)));
        totals.truncate(10);
        totals
    },
    |orders| {
        (orders.iter().map(|order| (order.customer, order.cents)).into_grouping_map().sum().into_iter())
            .k_largest_by_key(10, |&(customer, total)| (total, customer))
            .collect()
    },
];

const CITIES_IN_DEBT: Ways<String> = [
    |orders: &[Order]| pipe!(orders |> reject(_.is_paid) |> map(&_.city) |> distinct |> sort |> join(", ")),
    |orders| {
        let mut seen: HashSet<&str> = HashSet::new();
        for order in orders {
            if !order.is_paid {
                seen.insert(&order.city);
            }
        }
        let mut cities: Vec<&str> = seen.into_iter().collect();
        cities.sort_unstable();
        cities.join(", ")
    },
    |orders| orders.iter().filter(|order| !order.is_paid).map(|order| &order.city).unique().sorted().join(", "),
];

const LARGEST_JUMP: Ways<Option<u64>> = [
    |orders: &[Order]| pipe!(orders |> map(_.cents) |> pairwise |> map(spread(u64::abs_diff)) |> max),
    |orders| {
        let mut largest = None;
        for pair in orders.windows(2) {
            largest = largest.max(Some(pair[0].cents.abs_diff(pair[1].cents)));
        }
        largest
    },
    |orders| orders.iter().map(|order| order.cents).array_windows().map(|[a, b]| a.abs_diff(b)).max(),
];

const BATCH_TOTALS: Ways<Vec<u64>> = [
    |orders: &[Order]| pipe!(orders |> filter(_.cents >= 1000) |> map(_.cents) |> chunk(100) |> map(sum) |> to_vec),
    |orders| {
        let mut totals = Vec::new();
        let (mut total, mut count): (u64, usize) = (0, 0);
        for order in orders {
            if order.cents >= 1000 {
                (total, count) = (total + order.cents, count + 1);
                if count == 100 {
                    totals.push(total);
                    (total, count) = (0, 0);
                }
            }
        }
        totals.extend((count > 0).then_some(total));
        totals
    },
    |orders| {
        let cents = orders.iter().map(|order| order.cents).filter(|cents| *cents >= 1000);
        cents.chunks(100).into_iter().map(Iterator::sum).collect()
    },
];

fn compare<R: Debug + PartialEq>(
    comparison: &mut Comparison,
    name: &str,
    [ours, by_loop, by_chain]: Ways<R>,
    orders: &[Order],
) {
    for (peer_name, peer) in [("a loop", by_loop), ("itertools", by_chain)] {
        assert_eq!(ours(orders), peer(orders), "{name} and {peer_name} disagree");
        let row = Row::new(format!("{name}, beside {peer_name}"), peer_name);
        comparison.time(row, || ours(black_box(orders)), || peer(black_box(orders)));
    }
}

fn main() {
    let orders = orders();
    let mut comparison = Comparison::new("pipelines");
    compare(&mut comparison, "revenue with tax", REVENUE, &orders);
    compare(&mut comparison, "ten best customers", BEST_CUSTOMERS, &orders);
    compare(&mut comparison, "cities in debt", CITIES_IN_DEBT, &orders);
    compare(&mut comparison, "largest jump", LARGEST_JUMP, &orders);
    compare(&mut comparison, "batch totals", BATCH_TOTALS, &orders);
    comparison.finish();
}
