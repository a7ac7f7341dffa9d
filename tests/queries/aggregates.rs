use crate::cases::{Row, at, everything, is_positive, key, rows, score, seeded};
use collection_core::{
    agg::{self, Aggregate},
    prelude::*,
};
use proptest::{prelude::any as arbitrary, proptest, sample::Index};
use std::{cell::Cell, time::Duration};

fn state_of<A: Aggregate<Row>>(aggregate: &A, rows: &[Row]) -> A::State {
    let mut state = aggregate.start();
    rows.iter().for_each(|row| aggregate.add(&mut state, row));
    state
}

macro_rules! assert_agree {
    ($rows:ident: $($aggregate:expr => $plain:expr;)+) => {$(
        assert_same!(aggregate($aggregate, $rows.clone()), $plain);
    )+};
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn each_aggregate_agrees_with_the_operation_of_its_name(rows in rows(20), q in 0.0..=1.0) {
        let (keys, scores) = (|| rows.iter().map(key), || rows.iter().map(score));
        assert_agree! { rows:
            agg::count() => count(&rows);
            agg::sum(key) => sum(keys());
            agg::sum(score) => sum(scores()) + 0.0;
            agg::mean(key) => mean(keys());
            agg::mean(score) => mean(scores());
            agg::variance(score) => variance(scores());
            agg::std_dev(score) => std_dev(scores());
            agg::median(score) => median(scores());
            agg::quantile(q, score) => quantile(q, scores());
            agg::min(score) => min(scores());
            agg::max(score) => max(scores());
            agg::min_by(score, at) => min_by(score, rows.clone()).as_ref().map(at);
            agg::max_by(score, at) => max_by(score, rows.clone()).as_ref().map(at);
            agg::first(key) => first(keys());
            agg::last(key) => last(keys());
            agg::list(key) => to_vec(keys());
            agg::count_distinct(key) => count(distinct(keys()));
            agg::any(is_positive) => any(is_positive, &rows);
            agg::all(is_positive) => all(is_positive, &rows);
            agg::filter(is_positive, agg::list(key)) => to_vec(keys().filter(|key| *key > 0));
            agg::map(|n| n + 1, agg::count()) => rows.len() + 1;
        }
    }

    #[test]
    fn cutting_the_input_anywhere_and_merging_changes_nothing(rows in rows(12)) {
        let all = everything();
        for cut in 0..=rows.len() {
            let mut merged = state_of(&all, &rows[..cut]);
            all.merge(&mut merged, state_of(&all, &rows[cut..]));
            assert_same!(all.finish(merged), aggregate(all, rows.clone()));
        }
    }

    #[test]
    fn a_state_that_was_serialised_carries_on(rows in rows(20), cut in arbitrary::<Index>()) {
        let (all, (before, after)) = (everything(), rows.split_at(cut.index(rows.len() + 1)));
        let mut state = bincode::deserialize(&bincode::serialize(&state_of(&all, before)).unwrap()).unwrap();
        after.iter().for_each(|row| all.add(&mut state, row));
        assert_same!(all.finish(state), aggregate(all, rows.clone()));
    }

    #[test]
    fn aggregate_by_is_group_by_and_then_aggregate(rows in rows(40)) {
        let groups = map_values(|group| aggregate(everything(), group), group_by(key, rows.clone()));
        assert_same!(aggregate_by(key, everything(), rows), to_map(groups));
    }
}

#[test]
fn the_sum_of_no_floats_is_positive_zero() {
    assert_same!(aggregate(agg::sum(score), []), 0.0);
}

#[test]
fn a_sum_takes_references_and_durations() {
    let laps = [Duration::from_secs(2), Duration::from_secs(3)];
    assert_eq!(aggregate(agg::sum(|lap: &&Duration| *lap), &laps), Duration::from_secs(5));
}

#[test]
fn a_function_is_not_called_once_it_cannot_matter() {
    let calls = Cell::new(0);
    let seen = |n: &i32| {
        calls.set(calls.get() + 1);
        *n > 0
    };
    let results = aggregate((agg::first(seen), agg::any(seen), agg::min_by(|n: &i32| *n, seen)), 1..9);
    assert_eq!((results, calls.get()), ((Some(true), true, Some(true)), 3));
}

#[test]
fn aggregate_by_holds_no_items() {
    let run = || assert_eq!(aggregate_by(|n| n % 3, agg::count(), 0..30_000)[&0], 10_000);
    assert!(allocation_counter::measure(run).bytes_max < 1000);
}

#[test]
#[should_panic(expected = "`agg::quantile` needs a share from 0 to 1, but got NaN")]
fn a_quantile_checks_its_share_before_any_item_comes() {
    let _ = agg::quantile(f64::NAN, score);
}
