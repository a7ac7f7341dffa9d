use crate::cases::{Row, at, rows, score, seeded};
use collection_core::{agg, prelude::*};
use proptest::proptest;

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_best_few_are_the_start_of_a_stable_sort_without_nan(rows in rows(40), n in 0..12usize) {
        let ordered = || rows.iter().copied().filter(|row| !row.score.is_nan());
        let rising: Vec<Row> = sort_by(score, ordered()).take(n).collect();
        let falling: Vec<Row> = sort_by_desc(score, ordered()).take(n).collect();
        assert_same!(aggregate(agg::smallest(n, score), rows.clone()), to_vec(rising.iter().map(score)));
        assert_same!(aggregate(agg::largest(n, score), rows.clone()), to_vec(falling.iter().map(score)));
        assert_eq!(aggregate(agg::smallest_by(n, score, at), rows.clone()), to_vec(rising.iter().map(at)));
        assert_eq!(aggregate(agg::largest_by(n, score, at), rows.clone()), to_vec(falling.iter().map(at)));
    }
}

#[test]
fn memory_follows_the_smaller_of_n_and_the_items() {
    for (n, items) in [(usize::MAX, 5), (5, 50_000)] {
        let run = || assert_eq!(pipe!(0..items |> aggregate(agg::largest(n, _))).len(), 5);
        assert!(allocation_counter::measure(run).bytes_max < 500);
    }
}

#[test]
fn fields_are_borrowed_from_borrowed_items_and_cloned_from_owned_ones() {
    let sales = [("tea", 30), ("jam", 10), ("oil", 50)].map(|(name, cents)| (name.to_owned(), cents));
    let best: Vec<&String> = pipe!(&sales |> aggregate(agg::largest_by(2, _.1, _.0)));
    assert_eq!(best, ["oil", "tea"]);
    assert_eq!(pipe!(sales |> aggregate(agg::smallest(2, _.0))), ["jam", "oil"]);
}
