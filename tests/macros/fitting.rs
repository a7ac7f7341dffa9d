//! How named functions and partial applications are fitted to the items.

use std::cell::Cell;
use std::cmp::{Ordering, Reverse};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use collection_core::{op, prelude::*};

fn even(n: i32) -> bool {
    n % 2 == 0
}

fn texts() -> Vec<String> {
    ["pear ", "", "fig"].map(String::from).into()
}

#[curry]
fn longer_than(length: usize, text: &str) -> bool {
    text.len() > length
}

#[test]
fn a_value_is_copied_out_of_any_depth() {
    assert_eq!(pipe!(&[&&&&&2, &&&&&3] |> filter(even) |> count), 1);
    assert_eq!(pipe!(&mut [&mut 2, &mut 3] |> filter(even) |> map(even) |> to_vec), [true]);
}

#[test]
fn an_item_is_dereferenced_as_often_as_needed() {
    fn total(numbers: &[i32]) -> i32 {
        numbers.iter().sum()
    }
    let paths = [PathBuf::from("/a"), PathBuf::from("b.rs")];
    assert_eq!(pipe!(&paths |> filter(Path::has_root) |> count), 1);
    assert_eq!(pipe!(&paths |> filter_map(Path::extension) |> to_vec), ["rs"]);
    assert_eq!(pipe!([Rc::new(Box::new("ab".to_owned()))] |> map(str::len) |> sum), 2);
    assert_eq!(pipe!(&[[1, 2], [3, 4]] |> max_by(total)), Some(&[3, 4]));
}

#[test]
fn an_item_is_borrowed_mutably() {
    let mut names = texts();
    pipe!(&mut names |> for_each(str::make_ascii_uppercase));
    assert_eq!(pipe!(&mut names |> map(str::trim) |> to_vec), ["PEAR", "", "FIG"]);
    assert_eq!(pipe!(names |> filter_map(String::pop) |> to_vec), [' ', 'G']);
}

#[test]
fn generic_functions_infer_from_both_sides() {
    fn is_short<T>(items: &[T]) -> bool {
        items.len() < 2
    }
    fn is_long(text: impl AsRef<str>) -> bool {
        text.as_ref().len() > 3
    }
    let numbers: Vec<u8> = pipe!(["1", "2"] |> map(str::parse) |> map(Result::unwrap) |> to_vec);
    let wide: Vec<u64> = pipe!(numbers |> map(Into::into) |> to_vec);
    assert_eq!(pipe!(&wide |> sort_by(Reverse) |> to_vec), [&2, &1]);
    assert_eq!(pipe!([vec![1], vec![1, 2]] |> filter(is_short) |> count), 1);
    assert_eq!(pipe!(&texts() |> filter(is_long) |> count), 1);
    assert_eq!(pipe!(texts() |> filter(is_long(_)) |> count), 1);
}

#[test]
fn operations_serve_as_tests_and_keys() {
    let rows = || vec![vec![1, 9], vec![], vec![3, 4, 5]];
    assert_eq!(pipe!(rows() |> reject(is_empty) |> min_by(sum)), Some(vec![1, 9]));
    assert_eq!(pipe!(rows() |> filter(any(even)) |> count), 1);
    assert_eq!(pipe!(rows() |> filter(all(_ > 2)) |> count), 2);
    assert_eq!(pipe!(rows() |> find(contains(4))), Some(vec![3, 4, 5]));
}

#[test]
fn operations_nest_to_any_depth() {
    let (rows, limit) = (vec![vec![1, 2], vec![4, 6]], 4);
    assert_eq!(pipe!(&rows |> map(filter(even)) |> map(count) |> to_vec), [1, 2]);
    assert_eq!(pipe!(&rows |> flat_map(filter(_ >= limit)) |> to_vec), [&4, &6]);
    assert_eq!(pipe!(&rows |> flat_map(map(|n| n * limit)) |> sum), 52);
    assert_eq!(pipe!([&rows] |> flat_map(flat_map(filter(not(even)))) |> to_vec), [&1]);
    assert_eq!(pipe!(&rows |> map(fold(limit, op::add)) |> to_vec), [7, 14]);
}

#[test]
fn the_arguments_of_a_nested_operation_are_evaluated_once() {
    let calls = Cell::new(0);
    let next = || calls.replace(calls.get() + 1);
    assert_eq!(pipe!([[1], [2]] |> flat_map(map(op::add(next()))) |> to_vec), [1, 2]);
    assert_eq!(calls.get(), 1);
}

#[test]
fn combinators_pass_short_borrows_on() {
    let banned = Vec::from(["fig".to_owned()]);
    assert_eq!(pipe!(texts() |> filter(not(str::is_empty)) |> count), 2);
    assert_eq!(pipe!(texts() |> filter(both(longer_than(0), !banned.contains(&_))) |> to_vec), ["pear "]);
    assert_eq!(pipe!(texts() |> filter(either(|s| s.is_empty(), |s: &str| s == "fig")) |> count), 2);
    assert_eq!(pipe!(texts() |> sort_with(on(op::cmp, str::trim)) |> to_vec), ["", "fig", "pear "]);
    assert_eq!(pipe!(texts() |> sort_with(flip(op::cmp)) |> first).unwrap(), "pear ");
    assert_eq!(banned.len(), 1);
}

#[test]
fn two_argument_positions_take_plain_curried_and_partial_functions() {
    fn by_length(a: &str, b: &str) -> Ordering {
        a.len().cmp(&b.len())
    }
    #[curry]
    fn curried_by_length(a: &str, b: &str) -> Ordering {
        by_length(a, b)
    }
    fn weighted(weight: i32, total: i32, n: i32) -> i32 {
        total + weight * n
    }
    assert_eq!(pipe!(texts() |> sort_with(by_length) |> first).unwrap(), "");
    assert_eq!(pipe!(texts() |> max_with(curried_by_length)).unwrap(), "pear ");
    assert_eq!(pipe!(&[1.5, 0.5] |> min_with(f64::total_cmp)), Some(&0.5));
    assert_eq!(pipe!(&[1, 2] |> fold(0, weighted(10))), 30);
    assert_eq!(pipe!(&[1, 2] |> fold(0, i32::max)), 2);
}

#[test]
fn a_held_argument_coerces_and_its_temporaries_live() {
    fn has(needle: &str, text: &str) -> bool {
        text.contains(needle)
    }
    assert_eq!(pipe!(texts() |> filter(has(&"G".to_lowercase())) |> count), 1);
    assert_eq!(pipe!(texts() |> filter(has(&"G".to_lowercase()))).count(), 1);
}

#[test]
fn a_function_may_change_state() {
    fn running_total(mut total: i32) -> impl FnMut(i32) -> i32 {
        move |n| {
            total += n;
            total
        }
    }
    let mut seen = Vec::new();
    let note = |n: i32| seen.push(n);
    pipe!(&[1, 2] |> map(running_total(10)) |> for_each(note));
    let mut step = |total: i32, n: i32| {
        seen.push(n);
        total + n
    };
    assert_eq!(pipe!([5] |> fold(1, &mut step)), 6);
    assert_eq!(seen, [11, 13, 5]);
}

#[test]
fn a_nested_pipeline_fits_the_item_to_its_first_stage() {
    assert_eq!(pipe!(&[1, 2] |> filter(pipe!(_ |> i32::pow(_, 3) |> even)) |> to_vec), [&2]);
    assert_eq!(pipe!(texts() |> map(pipe!(_ |> str::trim |> str::len)) |> to_vec), [4, 0, 3]);
}

#[test]
fn try_through_takes_any_stage() {
    fn total(numbers: impl IntoIterator<Item = i32>) -> i32 {
        sum(numbers)
    }
    let (results, separator) = ([Ok::<i32, ()>(1), Ok(2)], "+".to_owned());
    assert_eq!([pipe!(results |> try_through(sum)), pipe!(results |> try_through(total))], [Ok(3); 2]);
    assert_eq!(pipe!(results |> try_through(join(&separator))), Ok("1+2".to_owned()));
    assert_eq!(pipe!(results |> try_through(any(_ > 1))), Ok(true));
}

#[test]
fn boxed_and_borrowed_functions_fit() {
    let boxed: Box<dyn Fn(i32) -> bool> = Box::new(even);
    assert_eq!(pipe!(&[1, 2] |> filter(&boxed) |> filter(boxed.as_ref()) |> count), 1);
    assert_eq!(pipe!(&[1, 2] |> filter(not(boxed)) |> to_vec), [&1]);
}

#[test]
fn a_fitted_closure_is_as_shareable_as_its_function() {
    fn map<F: Fn(i32) -> i32 + Send + Sync + Clone + 'static>(f: F, n: i32) -> i32 {
        f(n)
    }
    fn fold<F: Fn(i32, &i32) -> i32 + Send + Sync>(start: i32, f: F, n: i32) -> i32 {
        f(start, &n)
    }
    fn minus(a: i32, b: i32) -> i32 {
        a - b
    }
    assert_eq!(pipe!(-2 |> map(i32::abs) |> map(minus(10)) |> map(op::mul(2)) |> fold(20, minus)), 4);
}

#[test]
fn a_users_function_of_the_same_name_may_take_what_is_not_a_function() {
    #[derive(Clone, Copy)]
    enum Side {
        Left,
    }
    fn filter(limit: i32, n: i32) -> i32 {
        n.min(limit)
    }
    #[curry]
    fn find(needle: &str, text: &str) -> usize {
        text.find(needle).unwrap()
    }
    fn sort_by(Side::Left: Side, n: i32) -> i32 {
        -n
    }
    fn fold(a: String, b: String, c: &str) -> String {
        a + &b + c
    }
    let (limit, needle) = (3, "b".to_owned());
    assert_eq!(pipe!(9 |> filter(5) |> filter(limit + 1) |> filter(limit) |> sort_by(Side::Left)), -3);
    assert_eq!(pipe!("ab" |> find(&needle)), 1);
    assert_eq!(pipe!([1, 9] |> map(filter(limit)) |> to_vec), [1, 3]);
    assert_eq!(pipe!("c" |> fold(String::from("a"), String::from("b"))), "abc");
}

#[test]
fn braces_pass_a_function_as_it_is() {
    fn filter(test: fn(i32) -> bool, n: i32) -> bool {
        test(n)
    }
    assert!(pipe!(2 |> filter({ even })));
}

#[test]
fn a_cast_takes_its_type_from_the_result() {
    fn halves(numbers: std::ops::Range<u8>) -> std::iter::Map<std::ops::Range<u8>, fn(u8) -> u8> {
        fn half(n: u8) -> u8 {
            n / 2
        }
        pipe!(numbers |> map(half as _))
    }
    assert_eq!(to_vec(halves(3..6)), [1, 2, 2]);
}
