//! A table grows by a factor, so all that it ever allocates is a few times what it holds at the most.

use collection_core::{agg, prelude::*};

/// The counter's allocator cannot grow a block in place, so each reallocation counts in full.
#[track_caller]
fn assert_grows_by_a_factor<R>(run: impl FnOnce() -> R) {
    let memory = allocation_counter::measure(|| drop(run()));
    assert!(memory.bytes_total < 8 * memory.bytes_max, "{memory:?}");
}

fn check<K: std::hash::Hash + Eq + Copy>(keys: impl Iterator<Item = K>) {
    let runs = to_vec(keys.flat_map(|key| [key; 4]));
    let items = || runs.iter().copied();

    assert_grows_by_a_factor(|| distinct(items()).count());
    assert_grows_by_a_factor(|| distinct_by(|key| *key, items()).count());
    assert_grows_by_a_factor(|| duplicates(items()).count());
    assert_grows_by_a_factor(|| frequency(items()));
    assert_grows_by_a_factor(|| aggregate_by(|key| *key, agg::count(), items()));
    assert_grows_by_a_factor(|| intersect(items(), items()).count());
    assert_grows_by_a_factor(|| equals_unordered(items(), items()));
    assert_grows_by_a_factor(|| semi_join(items(), |key| *key, |key| *key, items()).count());
    assert_grows_by_a_factor(|| inner_join(items(), |key| *key, |key| *key, items()).count());
}

#[test]
fn on_short_text_that_comes_in_runs() {
    let names = to_vec((0..20_000).map(|n: u32| n.to_string()));
    check(names.iter().map(String::as_str));
    check(names.iter().map(|name| (name, name, name)));
}

#[test]
fn on_integers_that_come_in_runs() {
    check(0..20_000);
    check((0..20_000).map(|n: i64| if n % 2 == 0 { n } else { -n }));
    check((0..20_000).map(|n: u64| n << 20));
}
