use collection_core::agg::{self, Aggregate};
use collection_core::dataflow::timely::{ExchangeData, dataflow::InputHandleVec};
use collection_core::{dataflow, prelude::*};

use crate::workers::{WORKERS, at_each_time, feed, numbers, run, sorted, watch};

fn key(n: &u64) -> String {
    (n % 37).to_string()
}

/// Every aggregate in `agg`. Spreads are rounded, since a merge changes their last digits.
fn everything() -> impl Aggregate<u64, State: ExchangeData, Output = String> {
    let (whole, float) = (|n: &u64| *n, |n: &u64| *n as f64 / 4.0);
    let rounded = |spread: Option<f64>| spread.map(|spread| spread as f32);
    let numeric = (
        agg::count(),
        agg::sum(whole),
        agg::sum(float),
        agg::mean(whole),
        agg::mean(float),
        agg::map(rounded, agg::variance(float)),
        agg::map(rounded, agg::std_dev(whole)),
        agg::median(whole),
        agg::quantile(0.3, float),
        agg::count_distinct(u64::to_string),
        agg::any(|n: &u64| *n > 990),
        agg::all(|n: &u64| *n > 10),
    );
    let chosen = (
        agg::min(float),
        agg::max(whole),
        agg::min_by(|n: &u64| n % 3, whole),
        agg::max_by(|n: &u64| n % 3, whole),
        agg::first(whole),
        agg::last(whole),
        agg::list(u64::to_string),
        agg::by(|n: &u64| n % 4, agg::sum(whole)),
        agg::filter(|n: &u64| *n < 100, agg::last(whole)),
    );
    agg::map(|results| format!("{results:?}"), (numeric, chosen))
}

#[test]
fn every_aggregate_gives_the_sequential_result_for_the_workers_items_in_order() {
    let expected = sorted(at_each_time(|time| aggregate_by(key, everything(), numbers(time))));
    for workers in WORKERS {
        let seen = run(workers, |worker| {
            let mut input = InputHandleVec::new();
            let seen =
                worker.dataflow(|scope| watch(dataflow::aggregate_by(key, everything(), input.to_stream(scope))));
            feed(worker, input, numbers);
            seen
        });
        assert!(seen.iter().all(|results| !results.is_empty()), "every worker gets some of the keys");
        assert_eq!(sorted(seen.concat()), expected);
    }
}

#[test]
fn items_need_not_be_serialisable() {
    #[derive(Clone)]
    struct Local(u64);

    let seen = run(2, |worker| {
        let mut input = InputHandleVec::new();
        let total = agg::sum(|local: &Local| local.0);
        let seen = worker.dataflow(|scope| watch(dataflow::aggregate_by(|_| (), total, input.to_stream(scope))));
        input.send(Local(21));
        seen
    });
    assert_eq!(seen.concat(), [(0, ((), 42))]);
}
