//! The operations from std and itertools that return a value. Those that return an iterator are in `laws`.

use crate::cases::{at, key, rows, score, seeded};
use collection_core::{Either, prelude::*};
use proptest::proptest;
use std::ops::ControlFlow::{Break, Continue};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_position_of_an_extreme_is_that_of_the_item_chosen(rows in rows(12)) {
        assert_eq!(position_min_by(score, rows.clone()), min_by(score, rows.clone()).as_ref().map(at));
        assert_eq!(position_max_by(score, rows.clone()), max_by(score, rows.clone()).as_ref().map(at));
    }

    #[test]
    fn questions_of_regularity_agree_with_sorting_and_counting(rows in rows(5)) {
        let keys = to_vec(rows.iter().map(key));
        let (different, in_order) = (count(distinct(&keys)), to_vec(sort(keys.clone())) == keys);
        assert_eq!((all_equal(&keys), all_distinct(&keys)), (different <= 1, different == keys.len()));
        assert_eq!((is_sorted(&keys), is_sorted_by(key, rows)), (in_order, in_order));
    }

    #[test]
    fn merging_sorted_inputs_is_a_stable_sort_of_them_all(left in rows(12), right in rows(12)) {
        let both = || left.iter().chain(&right).copied();
        let [left, right] = [&left, &right].map(|rows| to_vec(sort_by(score, rows.clone())));
        assert_same!(to_vec(merge_by(right.clone(), score, left.clone())), to_vec(sort_by(score, both())));
        let (scores, sorted) = ([&left, &right].map(|rows| rows.iter().map(score)), to_vec(sort(both().map(|row| row.score))));
        assert_same!(to_vec(merge(scores[1].clone(), scores[0].clone())), sorted);
        assert_same!(to_vec(merge_all(scores)), sorted);
    }
}

#[test]
fn a_search_reads_no_further_than_its_answer() {
    assert_eq!(find_map(|n: u8| n.checked_sub(3), 1..), Some(0));
    assert!(!all_equal(0..) && !all_distinct((0..3).cycle()) && !is_sorted((0..3).cycle()));
}

#[test]
fn an_attempt_ends_at_the_first_failure_of_any_kind() {
    assert_eq!([try_fold(0, u8::checked_add, 1..4), try_fold(0, u8::checked_add, 1..)], [Some(6), None]);
    assert_eq!(try_for_each(|n| if n < 3 { Ok(()) } else { Err(n) }, 0..), Err(3));
    assert_eq!(try_fold(0, |total, n| if total > 5 { Break(n) } else { Continue(total + n) }, 1..), Break(4));
}

#[test]
fn partition_map_keeps_the_order_on_each_side() {
    let side = |n: i32| if n % 2 == 0 { Either::Left(n) } else { Either::Right(n.to_string()) };
    assert_eq!(partition_map(side, 1..=4), (vec![2, 4], vec!["1".to_owned(), "3".to_owned()]));
}

#[test]
fn choosing_many_of_nothing_reserves_nothing() {
    assert_eq!(combinations_with_replacement(usize::MAX, 0..0).next(), None);
}

#[test]
fn owned_items_are_ranked_by_a_field_that_is_not_cloned() {
    #[derive(PartialEq, PartialOrd)]
    struct Name(&'static str);
    let rows = || [(Name("b"), 1), (Name("a"), 2), (Name("a"), 3)];
    assert_eq!(pipe!(rows() |> rank_by(_.0) |> map((_.0, _.1.1)) |> to_vec), [(1, 2), (1, 3), (3, 1)]);
    assert_eq!(pipe!(rows() |> dense_rank_by(std::cmp::Reverse(_.0)) |> keys |> to_vec), [1, 2, 2]);
}

#[test]
fn nans_share_the_last_rank() {
    let ranks = pipe!([f64::NAN, 0.0, f64::NAN, -0.0] |> rank_by(id) |> to_vec);
    assert_same!(ranks, [(1, 0.0), (1, -0.0), (3, f64::NAN), (3, f64::NAN)]);
}

#[test]
fn a_named_test_of_neighbours_is_fitted_to_the_items() {
    let words = ["a", "A", "b"].map(String::from);
    assert_eq!(pipe!(&words |> dedup_with(str::eq_ignore_ascii_case) |> to_vec), ["a", "b"]);
    assert_eq!(pipe!(words |> runs_with(str::eq_ignore_ascii_case) |> map(count) |> to_vec), [2, 1]);
}

#[test]
fn a_function_of_the_user_under_one_of_these_names_keeps_its_own_signature() {
    fn running<T, R>(f: impl FnMut(T) -> R, items: Vec<T>) -> Vec<R> {
        items.into_iter().map(f).collect()
    }
    fn dedup_with<T, K>(key: impl FnMut(&T) -> K, items: &[T]) -> Vec<K> {
        items.iter().map(key).collect()
    }
    assert_eq!(pipe!(vec![(1, 2)] |> running(_.0 + 1)), [2]);
    assert_eq!(pipe!(&[(1, 2)] |> dedup_with(_.1)), [2]);
}
