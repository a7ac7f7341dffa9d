//! Joins and aggregates beside loops written by hand on a foldhash map, and beside rayon written by hand.

mod support;

use std::hash::Hash;
use std::hint::black_box;

use collection_core::{agg, par, prelude::*, rand::RngExt};
use foldhash::{HashMap, HashSet};
use rayon::prelude::*;
use support::{Comparison, Row, drain};

const SALES: usize = 1_000_000;
const SHOPS: u64 = 10_000;
/// At most 1.15 times as long as the loop.
const NEAR_THE_LOOP: f64 = 0.87;

struct Sale<K> {
    shop: K,
    cents: u64,
    weight: f64,
}

struct Shop<K> {
    id: K,
    zone: u64,
}

trait Key: Hash + Eq + Copy + Send + Sync {}
impl<K: Hash + Eq + Copy + Send + Sync> Key for K {}

fn shop<K: Key>(sale: &&Sale<K>) -> K {
    sale.shop
}

fn id<K: Key>(shop: &&Shop<K>) -> K {
    shop.id
}

fn cents<K>(sale: &&Sale<K>) -> u64 {
    sale.cents
}

fn weight<K>(sale: &&Sale<K>) -> f64 {
    sale.weight
}

/// What one writes on knowing that no key repeats, which a join has to find out.
fn unique<K: Key>(shops: &[Shop<K>]) -> HashMap<K, &Shop<K>> {
    shops.iter().map(|shop| (shop.id, shop)).collect()
}

fn grouped<K: Key>(sales: &[Sale<K>]) -> HashMap<K, Vec<&Sale<K>>> {
    let mut groups: HashMap<K, Vec<&Sale<K>>> = HashMap::default();
    sales.iter().for_each(|sale| groups.entry(sale.shop).or_default().push(sale));
    groups
}

fn ids<K: Key>(shops: &[Shop<K>]) -> HashSet<K> {
    shops.iter().map(|shop| shop.id).collect()
}

fn zone<K>(shop: Option<&Shop<K>>) -> u64 {
    shop.map_or(0, |shop| shop.zone)
}

fn joins<K: Key>(comparison: &mut Comparison, row: impl Fn(&str) -> Row, sales: &[Sale<K>], shops: &[Shop<K>]) {
    let inner_by_hand = || {
        let shops = unique(shops);
        sales.iter().filter_map(|sale| Some(sale.cents * shops.get(&sale.shop)?.zone)).sum::<u64>()
    };
    let inner = || inner_join(shops, shop, id, sales).map(|(sale, shop)| sale.cents * shop.zone);
    comparison.time(row("inner_join"), || sum(inner()), inner_by_hand);
    let by_next = || {
        let mut total = 0;
        for term in inner() {
            total += term;
        }
        total
    };
    comparison.time(row("inner_join in a for loop"), by_next, inner_by_hand);
    comparison.time(
        row("inner_join with many matches"),
        || sum(inner_join(sales, id, shop, shops).map(|(shop, sale)| sale.cents * shop.zone)),
        || {
            let sales = grouped(sales);
            let total =
                |shop: &Shop<K>| Some(sales.get(&shop.id)?.iter().map(|sale| sale.cents * shop.zone).sum::<u64>());
            shops.iter().filter_map(total).sum::<u64>()
        },
    );
    comparison.time(
        row("left_join"),
        || sum(left_join(shops, shop, id, sales).map(|(sale, shop)| sale.cents + zone(shop))),
        || {
            let shops = unique(shops);
            sales.iter().map(|sale| sale.cents + zone(shops.get(&sale.shop).copied())).sum::<u64>()
        },
    );
    comparison.time(
        row("full_join"),
        || sum(full_join(shops, shop, id, sales).map(|(sale, shop)| sale.map_or(0, |sale| sale.cents) + zone(shop))),
        || {
            let places: HashMap<K, usize> = shops.iter().enumerate().map(|(at, shop)| (shop.id, at)).collect();
            let (mut matched, mut total) = (vec![false; shops.len()], 0);
            for sale in sales {
                total += sale.cents;
                if let Some(&at) = places.get(&sale.shop) {
                    matched[at] = true;
                    total += shops[at].zone;
                }
            }
            total + shops.iter().zip(matched).filter(|(_, matched)| !matched).map(|(shop, _)| shop.zone).sum::<u64>()
        },
    );
    comparison.time(
        row("group_join"),
        || drain(group_join(sales, id, shop, shops)),
        || {
            let sales = grouped(sales);
            drain(shops.iter().map(|shop| (shop, sales.get(&shop.id).cloned().unwrap_or_default())));
        },
    );
    let sifted = |wanted: bool| {
        let ids = ids(shops);
        sales.iter().filter(|sale| ids.contains(&sale.shop) == wanted).map(|sale| sale.cents).sum::<u64>()
    };
    comparison.time(
        row("semi_join"),
        || sum(semi_join(shops, shop, id, sales).map(|sale| sale.cents)),
        || sifted(true),
    );
    comparison.time(
        row("anti_join"),
        || sum(anti_join(shops, shop, id, sales).map(|sale| sale.cents)),
        || sifted(false),
    );
}

/// The state of eight aggregates, as one would write it.
#[derive(Default)]
struct Eight {
    count: usize,
    cents: u64,
    weight: f64,
    squares: u64,
    least: Option<u64>,
    most: Option<u64>,
    last: u64,
}

fn aggregates<K: Key>(comparison: &mut Comparison, row: impl Fn(&str) -> Row, sales: &[Sale<K>]) {
    comparison.time(
        row("aggregate_by, 1 aggregate"),
        || aggregate_by(shop, agg::sum(cents), sales),
        || {
            let mut totals: HashMap<K, u64> = HashMap::default();
            sales.iter().for_each(|sale| *totals.entry(sale.shop).or_default() += sale.cents);
            totals
        },
    );
    let squares = agg::sum(|sale: &&Sale<K>| sale.cents * sale.cents);
    let eight = (
        agg::count(),
        agg::sum(cents),
        agg::sum(weight),
        squares,
        agg::mean(cents),
        agg::min(cents),
        agg::max(cents),
        agg::last(cents),
    );
    comparison.time(
        row("aggregate_by, 8 aggregates"),
        || aggregate_by(shop, eight, sales),
        || {
            let mut states: HashMap<K, Eight> = HashMap::default();
            for sale in sales {
                let state = states.entry(sale.shop).or_default();
                state.count += 1;
                state.cents += sale.cents;
                state.weight += sale.weight;
                state.squares += sale.cents * sale.cents;
                state.least = Some(state.least.map_or(sale.cents, |least| least.min(sale.cents)));
                state.most = Some(state.most.map_or(sale.cents, |most| most.max(sale.cents)));
                state.last = sale.cents;
            }
            to_vec(states.into_iter().map(|(key, state)| (key, state.cents as f64 / state.count as f64, state)))
        },
    );
}

fn floats(comparison: &mut Comparison, floats: &[f64]) {
    let number = |number: &&f64| **number;
    let moving = |size| drain(rolling(black_box(size), (agg::mean(number), agg::max(number)), floats));
    comparison.time(Row::new("rolling over 10,000", "rolling over 10").target(0.5), || moving(10_000), || moving(10));
    let plain = || floats.iter().sum::<f64>() / floats.len() as f64;
    comparison.time(Row::new("mean of floats", "std's sum").target(0.8), || mean(floats), plain);
}

fn beside_rayon(comparison: &mut Comparison, sales: &[Sale<u64>], shops: &[Shop<u64>]) {
    let row = |name: &str| Row::new(format!("par::{name}"), "rayon").target(0.95);
    comparison.time(
        row("aggregate"),
        || par::aggregate((agg::sum(cents), agg::sum(weight)), sales),
        || sales.par_iter().map(|sale| (sale.cents, sale.weight)).reduce(|| (0, 0.0), |a, b| (a.0 + b.0, a.1 + b.1)),
    );
    let add = |mut totals: HashMap<u64, u64>, (shop, cents)| {
        *totals.entry(shop).or_default() += cents;
        totals
    };
    comparison.time(
        row("aggregate_by"),
        || par::aggregate_by(shop, agg::sum(cents), sales),
        || {
            let parts = sales.par_iter().map(|sale| (sale.shop, sale.cents)).fold(HashMap::default, add);
            parts.reduce_with(|all, more| more.into_iter().fold(all, add))
        },
    );
    comparison.time(
        row("inner_join"),
        || par::sum(par::inner_join(shops, shop, id, sales).map(|(sale, shop)| sale.cents * shop.zone)),
        || {
            let shops = unique(shops);
            sales.par_iter().filter_map(|sale| Some(sale.cents * shops.get(&sale.shop)?.zone)).sum::<u64>()
        },
    );
    comparison.time(
        row("left_join"),
        || par::sum(par::left_join(shops, shop, id, sales).map(|(sale, shop)| sale.cents + zone(shop))),
        || {
            let shops = unique(shops);
            sales.par_iter().map(|sale| sale.cents + zone(shops.get(&sale.shop).copied())).sum::<u64>()
        },
    );
    comparison.time(
        row("semi_join"),
        || par::count(par::semi_join(shops, shop, id, sales)),
        || {
            let ids = ids(shops);
            sales.par_iter().filter(|sale| ids.contains(&sale.shop)).count()
        },
    );
}

/// One sale in eleven has no shop.
fn tables<K>(key: impl Fn(u64) -> K) -> (Vec<Sale<K>>, Vec<Shop<K>>) {
    let mut rng = seeded(1);
    let sale = |_| Sale {
        shop: key(rng.random_range(0..SHOPS * 11 / 10)),
        cents: rng.random_range(1..9999),
        weight: rng.random(),
    };
    ((0..SALES).map(sale).collect(), (0..SHOPS).map(|n| Shop { id: key(n), zone: n % 7 }).collect())
}

fn beside_loops<K: Key>(comparison: &mut Comparison, keys: &str, sales: &[Sale<K>], shops: &[Shop<K>]) {
    let row = |name: &str| Row::new(format!("{name} ({keys})"), "loop").target(NEAR_THE_LOOP);
    joins(comparison, row, sales, shops);
    aggregates(comparison, row, sales);
}

fn main() {
    let mut comparison = Comparison::new("queries");
    let (sales, shops) = tables(|n| n);
    beside_loops(&mut comparison, "integer keys", &sales, &shops);
    let names = to_vec((0..2 * SHOPS).map(|n| format!("shop number {n}")));
    let (named_sales, named_shops) = tables(|n| names[n as usize].as_str());
    beside_loops(&mut comparison, "text keys", &named_sales, &named_shops);
    floats(&mut comparison, &to_vec(sales.iter().map(|sale| sale.weight)));
    beside_rayon(&mut comparison, &sales, &shops);
    comparison.finish();
}
