//! Inputs, and the aggregates that every stage is tried with.

use collection_core::agg::{self, Aggregate};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};
use serde::{Serialize, de::DeserializeOwned};
use std::fmt::Debug;

pub fn seeded() -> ProptestConfig {
    ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

/// Few keys and scores, for many ties, and a position that tells equals apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    pub at: usize,
    pub key: i32,
    pub score: f64,
}

pub fn rows(most: usize) -> impl Strategy<Value = Vec<Row>> {
    let score =
        prop_oneof![1 => Just(f64::NAN), 1 => Just(f64::INFINITY), 4 => Just(-0.0), 30 => (-3..4).prop_map(f64::from)];
    let key = prop_oneof![-2..3, -20..20];
    vec((key, score), 0..most)
        .prop_map(|rows| rows.into_iter().enumerate().map(|(at, (key, score))| Row { at, key, score }).collect())
}

pub fn at(row: &Row) -> usize {
    row.at
}

pub fn key(row: &Row) -> i32 {
    row.key
}

pub fn score(row: &Row) -> f64 {
    row.score
}

pub fn is_positive(row: &Row) -> bool {
    row.key > 0
}

/// Rounded to nine decimals, where merging in another order no longer shows.
pub fn rounded(number: Option<f64>) -> Option<f64> {
    number.map(|number| (number * 1e9).round() / 1e9 + 0.0)
}

/// Every aggregate of the library, which also shows that their states can be cloned, sent and serialised.
pub fn everything()
-> impl Aggregate<Row, Output: Debug, State: Clone + Send + Serialize + DeserializeOwned> + Copy + Send + Sync {
    let numbers = (
        agg::count(),
        agg::sum(key),
        agg::sum(score),
        agg::mean(key),
        agg::mean(score),
        agg::map(rounded, agg::variance(score)),
        agg::map(rounded, agg::std_dev(key)),
        agg::median(score),
        agg::quantile(0.3, key),
        agg::count_distinct(key),
        agg::any(is_positive),
        agg::all(is_positive),
    );
    let choices = (
        agg::min(score),
        agg::max(score),
        agg::min_by(score, at),
        agg::max_by(score, at),
        agg::first(at),
        agg::last(at),
        agg::list(at),
        agg::filter(is_positive, (agg::first(at),)),
        agg::filter_map(|row: &Row| u8::try_from(row.key).ok(), agg::list(u8::clone)),
    );
    let leaders =
        (agg::largest(3, score), agg::smallest(1, score), agg::largest_by(2, score, at), agg::smallest_by(5, key, at));
    let pairs = (agg::map(rounded, agg::covariance(key, score)), agg::map(rounded, agg::correlation(key, at)));
    (numbers, choices, leaders, pairs)
}
