//! Each operation beside itertools, or beside std or `rand` where only they have it, on a million items.

/// Declares rows as `"name" vs "peer": ours, peer;`, with `at [2.0]` before the colon for a target above parity.
macro_rules! rows {
    (
        $comparison:ident, $kind:expr;
        $($name:literal vs $peer_name:literal $(at [$target:expr])?: $ours:expr, $peer:expr;)*
    ) => {$(
        let target = [$($target,)? $crate::PARITY][0];
        let row = Row::new(format!("{} ({})", $name, $kind), $peer_name).target(target);
        $comparison.time(row, || $ours, || $peer);
    )*};
}

mod comparing;
mod numeric;
mod streaming;
#[path = "../support/mod.rs"]
mod support;

use collection_core::{prelude::*, rand::RngExt};
use support::Comparison;

const LENGTH: usize = 1_000_000;
/// How many different values the hashing rows see.
const KEYS: u64 = 10_000;
/// No operation is meant to be slower than this beside its peer.
const PARITY: f64 = 0.95;

fn main() {
    let mut rng = seeded(1);
    let numbers: Vec<u64> = (0..LENGTH).map(|_: usize| rng.random_range(0..1 << 40)).collect();
    let keys: Vec<u64> = numbers.iter().map(|number: &u64| number % KEYS).collect();
    let to_word = |number: &u64| format!("{number:x}-item");
    let (words, word_keys): (Vec<String>, Vec<String>) =
        (numbers.iter().map(to_word).collect(), keys.iter().map(to_word).collect());
    let (words, word_keys): (Vec<&str>, Vec<&str>) =
        (words.iter().map(String::as_str).collect(), word_keys.iter().map(String::as_str).collect());

    let mut comparison = Comparison::new("operations");
    comparing::hashing(&mut comparison, "integers", &keys, |target| target);
    comparing::borrowed_keys(&mut comparison, &keys);
    comparing::hashing(&mut comparison, "strings", &word_keys, |_| PARITY);
    comparing::ordering(&mut comparison, "integers", &numbers, |target| target);
    comparing::ordering(&mut comparison, "strings", &words, |_| PARITY);
    comparing::radix(&mut comparison, &numbers);
    numeric::statistics(&mut comparison, &numbers);
    numeric::random(&mut comparison, &numbers);
    streaming::adaptors(&mut comparison, &numbers);
    streaming::groups(&mut comparison, &numbers);
    streaming::consumers(&mut comparison, &numbers);
    comparison.finish();
}
