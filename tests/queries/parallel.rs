use crate::cases::{Row, everything, key, rows, seeded};
use collection_core::par::{
    self,
    rayon::{ThreadPool, ThreadPoolBuilder},
};
use collection_core::prelude::*;
use proptest::proptest;
use std::sync::{
    LazyLock,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

/// Several threads whatever the machine has, so that the input is really split.
pub static POOL: LazyLock<ThreadPool> = LazyLock::new(|| ThreadPoolBuilder::new().num_threads(4).build().unwrap());

macro_rules! assert_same_joins {
    ($others:ident, $items:ident: $($join:ident),+) => {$(
        assert_same!(
            POOL.install(|| par::to_vec(par::$join($others.clone(), key, key, $items.clone()))),
            to_vec($join($others.clone(), key, key, $items.clone())),
        );
    )+};
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn aggregates_give_what_their_sequential_forms_give(rows in rows(100)) {
        let all = everything();
        POOL.install(|| {
            assert_same!(par::aggregate(all, rows.clone()), aggregate(all, rows.clone()));
            assert_same!(par::aggregate_by(key, all, rows.clone()), aggregate_by(key, all, rows.clone()));
        });
    }

    #[test]
    fn joins_give_what_their_sequential_forms_give(items in rows(60), others in rows(12)) {
        let unique: Vec<Row> = distinct_by(key, others.clone()).collect();
        assert_same_joins!(others, items: inner_join, left_join, semi_join, anti_join);
        assert_same_joins!(unique, items: inner_join, left_join);
    }
}

#[test]
fn a_join_reads_its_others_only_when_it_is_run_and_they_may_be_a_stage() {
    let read = AtomicUsize::new(0);
    let others = par::filter(|_| read.fetch_add(1, Relaxed) < 99, 0..5);
    let pairs = par::inner_join(others, |n: &i32| *n, |n: &i32| *n, 3..9);
    assert_eq!(read.load(Relaxed), 0);
    assert_eq!(to_vec(pairs), [(3, 3), (4, 4)]);
}
