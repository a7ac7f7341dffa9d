//! `par`: each parallel form gives what the sequential operation gives.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Barrier, LazyLock};

use collection_core::json::{self, json};
use collection_core::par::rayon::{ThreadPool, ThreadPoolBuilder};
use collection_core::par::{self, IndexedParallelIterator, IntoParallelIterator};
use collection_core::{op, prelude::*};
use proptest::prelude::{Just, ProptestConfig, Strategy, prop, prop_oneof, proptest};
use proptest::test_runner::RngSeed;

/// Several threads whatever the machine has, so that the input is really split.
static POOL: LazyLock<ThreadPool> = LazyLock::new(|| ThreadPoolBuilder::new().num_threads(4).build().unwrap());

/// Runs one stage both ways. `Debug` text shows the order of a map, and makes NaN equal to itself.
macro_rules! assert_agree {
    ($items:expr, $($stage:ident $(($($argument:tt)*))? $(=> $last:ident)?),+ $(,)?) => {$(
        assert_eq!(
            format!("{:?}", POOL.install(|| pipe!($items, par::$stage$(($($argument)*))? $(, $last)?))),
            format!("{:?}", pipe!($items, $stage$(($($argument)*))? $(, $last)?)),
            stringify!($stage),
        );
    )+};
}

fn even(n: i32) -> bool {
    n % 2 == 0
}

#[curry]
fn above(limit: i32, n: i32) -> bool {
    n > limit
}

/// Neither associative nor commutative.
fn mix(total: i32, n: i32) -> i32 {
    total.wrapping_mul(31).wrapping_sub(n)
}

fn numbers() -> impl Strategy<Value = Vec<i32>> {
    prop::collection::vec(-50..50, 0..300)
}

/// Few distinct floats, so many ties, each with its position to tell it from its equals.
fn scores() -> impl Strategy<Value = Vec<(usize, f64)>> {
    let score = prop_oneof![Just(f64::NAN), Just(-0.0), (-2..3).prop_map(f64::from)];
    prop::collection::vec(score, 0..60).prop_map(|scores| scores.into_iter().enumerate().collect())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn lazy_stages_keep_the_order(numbers in numbers()) {
        assert_agree!(
            &numbers,
            map(op::mul(3)) => to_vec,
            filter(even) => to_vec,
            reject(above(7)) => to_vec,
            filter_map(i32::checked_div(100, _)) => to_vec,
            flat_map(0.._ % 4) => to_vec,
        );
    }

    #[test]
    fn reductions_agree_even_for_a_function_that_is_not_associative(numbers in numbers(), limit in -51..51) {
        assert_agree!(&numbers, sum, mean, count, to_vec, any(above(limit)), all(_ > limit));
        assert_agree!(numbers.clone(), sum, reduce(mix), reduce(op::sub));
    }

    #[test]
    fn keys_and_groups_come_in_first_seen_order(numbers in numbers()) {
        assert_agree!(&numbers, group_by(_ % 7), count_by(even), frequency, distinct => to_vec, fold_by(_ % 5, 1, mix));
    }

    #[test]
    fn ties_and_nan_go_where_they_go_in_sequence(scores in scores()) {
        assert_agree!(&scores, min_by(_.1), max_by(_.1), sort_by(_.1) => to_vec, sort_by_desc(_.1) => to_vec);
        assert_agree!(pipe!(&scores |> map(_.1) |> to_vec), min, max, sort => to_vec);
    }
}

#[test]
fn sorts_are_stable_on_input_large_enough_to_be_split() {
    assert_agree!(0..20_000, sort_by(_ % 7) => to_vec, sort_by_desc((_ % 11).to_string()) => to_vec);
}

#[test]
fn for_each_sees_every_item_once() {
    let total = AtomicUsize::new(0);
    pipe!(1..=1000 |> par::for_each(|n| _ = total.fetch_add(n, Relaxed)));
    assert_eq!(total.into_inner(), 500_500);
}

#[test]
fn items_are_worked_on_at_the_same_time_also_for_a_sequential_stage() {
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let both_here = Barrier::new(2);
    assert_eq!(pool.install(|| pipe!(0..2 |> par::filter(|_| both_here.wait().is_leader()) |> count)), 1);
}

#[test]
fn a_stage_does_nothing_until_an_item_is_asked_for() {
    let calls = AtomicUsize::new(0);
    let mut later = pipe!(0..9 |> par::map(|_| calls.fetch_add(1, Relaxed)) |> take(2));
    assert_eq!(calls.load(Relaxed), 0);
    later.next();
    assert_eq!(calls.load(Relaxed), 9);
}

#[test]
fn parallel_stages_follow_sorts_and_groupings() {
    assert_eq!(pipe!([3, 1, 2] |> par::sort |> par::map(_ * 2) |> par::to_vec), [2, 4, 6]);
    assert_eq!(pipe!(1..=5 |> par::group_by(even) |> par::map(_.1.len()) |> par::to_vec), [3, 2]);
}

#[test]
fn a_map_stage_keeps_its_length_for_rayon() {
    let pairs = pipe!(0..2 |> par::map(_ + 1) |> .zip(['a', 'b'].into_par_iter()));
    assert_eq!(pipe!(pairs |> par::to_vec), [(1, 'a'), (2, 'b')]);
}

#[test]
fn functions_of_json_rows_can_be_shared_between_threads() {
    let rows = [json!({"k": "a", "n": 1}), json!({"n": 3}), json!({"k": "a"})];
    assert_agree!(&rows, count_by(json::text("k")), max_by(json::number("n")), filter(json::truthy) => count);
}

#[test]
fn a_module_of_the_users_named_par_may_take_any_iterator() {
    mod par {
        pub fn map<I: Iterator, T>(f: impl FnMut(I::Item) -> T, items: I) -> impl Iterator<Item = T> {
            items.map(f)
        }
        pub fn count(items: impl Iterator) -> usize {
            items.count()
        }
    }
    assert_eq!(pipe!([1, 2].iter() |> par::map(_ * 2) |> filter(_ > 2) |> par::count), 1);
}

#[test]
fn aggregate_by_clones_the_key_of_an_owned_item_only_when_it_is_new_to_a_thread() {
    static CLONES: AtomicUsize = AtomicUsize::new(0);
    #[derive(Debug, Hash, PartialEq, Eq)]
    struct Key(usize);
    impl Clone for Key {
        fn clone(&self) -> Self {
            CLONES.fetch_add(1, Relaxed);
            Self(self.0)
        }
    }
    for keys in [3, 5000] {
        let items = || Vec::from_iter((0..50_000).map(|n| (Key(n % keys), n)));
        let lists =
            POOL.install(|| pipe!(items() |> par::aggregate_by(_.0, collection_core::agg::list(_.1)) |> to_vec));
        assert!(keys > 3 || CLONES.load(Relaxed) < 1000);
        assert_eq!(lists, pipe!(items() |> aggregate_by(_.0, collection_core::agg::list(_.1)) |> to_vec));
    }
}
