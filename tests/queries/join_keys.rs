//! Which keys meet. That these compile, with nothing annotated, is half of each test.

use collection_core::{par, prelude::*};
use std::{
    hash::Hash,
    path::{Path, PathBuf},
};

/// Asserts that the first key matches the second and not the third, from either side.
macro_rules! assert_meets {
    ($($key:expr, $equal:expr, $unequal:expr;)+) => {$(
        assert_eq!(to_vec(inner_join(0..2, |_| $key, |n| [$unequal, $equal][*n], [()])), [((), 1)]);
        assert_eq!(to_vec(semi_join([()], |n| [$unequal, $equal][*n], |_| $key, 0..2)), [1]);
    )+};
}

#[test]
fn a_key_meets_one_that_is_borrowed_differently() {
    let text = String::from("a");
    assert_meets! {
        1, 1, 2;
        &1, 1, 2;
        "a", "a", "b";
        text.clone(), "a", "b";
        &text, "a", "b";
        &text, &"a", &"b";
        PathBuf::from("a"), Path::new("a"), Path::new("b");
    }
}

#[test]
fn tuples_and_options_meet_part_by_part() {
    let text = String::from("a");
    assert_meets! {
        (1, "a"), (1, "a"), (1, "b");
        &(1, 2), (1, 2), (2, 1);
        (&text, 1), ("a", 1), ("a", 2);
        (1, &text), (1, "a"), (1, "b");
        (&1, text.clone()), (1, "a"), (2, "a");
        (1, 2, &text), (1, 2, "a"), (2, 1, "a");
        (1, &text, 'x', &3), (1, "a", 'x', 3), (1, "a", 'x', 4);
        (1, (2, &text)), (1, (2, "a")), (1, (2, "b"));
        Some(1), Some(1), None;
        Some(&text), Some("a"), None;
        None::<&String>, None, Some("a");
        (Some(&text), 1), (Some("a"), 1), (Some("b"), 1);
    }
}

#[test]
fn generic_code_joins_on_any_key_that_hashes() {
    fn shared<K: Hash + Eq + Clone>(left: &[K], right: &[K]) -> usize {
        semi_join(right, |key| (*key).clone(), |key| *key, left).count()
    }
    assert_eq!(shared(&['a', 'b'], &['b', 'c']), 1);
}

#[test]
fn an_option_meets_a_key_that_is_always_there() {
    let (text, some_text, no_text) = (String::from("a"), Some(String::from("a")), None::<String>);
    assert_meets! {
        1, Some(1), None;
        Some(1), 1, 2;
        &1, Some(1), Some(2);
        &text, &some_text, &no_text;
        "a", &some_text, &no_text;
        some_text.clone(), "a", "b";
        Some((1, &text)), (1, "a"), (1, "b");
        (1, Some(&text)), (1, "a"), (2, "a");
        (Some(1), "a"), (1, Some("a")), (1, None);
    }
}

#[test]
fn none_matches_no_key_that_is_always_there() {
    let ids = || (0..200).map(|id| (id % 2 == 0).then_some(id));
    assert_eq!(pipe!(ids() |> anti_join(0..200, id, id) |> to_vec), [None; 100]);
    assert_eq!(
        pipe!(0..200 |> full_join(ids(), id, id) |> count_by((_.0.is_some(), _.1.is_some())) |> values |> to_vec),
        [100; 3]
    );
    assert_eq!(pipe!(0..200 |> par::inner_join(ids(), id, id) |> par::count), 100);

    let lent = [(Some(String::from("a")), 1), (None, 2)];
    assert_eq!(pipe!(lent |> semi_join(["a", ""], _.0, id) |> values |> to_vec), [1]);
}
