//! `_` inside an argument: what it sheds, and how the closure that it makes captures.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use collection_core::{op, prelude::*};

fn names() -> Vec<String> {
    ["Ada", "Bo"].map(String::from).into()
}

#[test]
fn operators_shed_references_of_any_depth() {
    let second = Duration::from_secs(1);
    assert_eq!(pipe!(&[&&&&&1, &&&&&4] |> filter(2 < _) |> map(-_ + 1) |> to_vec), [-3]);
    assert_eq!(pipe!(&mut [1u8, 2] |> filter(_ % 2 == 0) |> map(_ as f32 / 4.0) |> to_vec), [0.5]);
    assert_eq!(pipe!(&[&second] |> filter(_ * 2 > second) |> map(_ + _) |> to_vec), [2 * second]);
    assert_eq!(pipe!(&[true, false] |> filter(!_) |> map(if _ { 1 } else { 0 }) |> to_vec), [0]);
    assert_eq!(pipe!(&[1, 2] |> flat_map(0.._) |> map(["a", "b"][_]) |> to_vec), ["a", "a", "b"]);
}

#[test]
fn an_owned_item_goes_into_an_operator_whole() {
    assert_eq!(pipe!(names() |> map(_ + "!") |> to_vec), ["Ada!", "Bo!"]);
    assert_eq!(pipe!(&names() |> map(String::from(">") + _) |> to_vec), [">Ada", ">Bo"]);
}

#[test]
fn a_literal_type_is_still_inferred_from_what_follows() {
    let total: u64 = pipe!(1..=3 |> filter(_ > 1) |> map(_ * 2) |> sum);
    assert_eq!(total, 10);
}

#[test]
fn comparisons_look_through_both_sides() {
    let (owned, borrowed) = ("Bo".to_owned(), &&"Bo");
    assert_eq!(pipe!(names() |> filter(_ == "Bo") |> count), 1);
    assert_eq!(pipe!(&names() |> filter(_ == owned) |> filter(&owned == _) |> filter(_ == borrowed) |> count), 1);
    assert_eq!(pipe!(["Ada", "Bo"] |> filter(_ < "B") |> filter(_ != owned) |> to_vec), ["Ada"]);
    assert_eq!(pipe!(&[Some(1), None] |> position(_ == Some(1))), Some(0));
    assert_eq!(pipe!(&HashMap::from([("a", 1), ("b", 2)]) |> filter(_.1 > 1) |> filter(_.0 == "b") |> count), 1);
    assert_eq!(pipe!([vec![1], vec![2]] |> filter(_ == [2]) |> count), 1);
}

#[test]
fn an_argument_becomes_what_the_call_expects() {
    struct Wrapper {
        n: u32,
    }
    #[curry]
    fn affine(slope: u32, offset: u32, x: u32) -> u32 {
        slope * x + offset
    }
    let (numbers, set) = (vec![1u32, 2], HashSet::from([2]));
    assert_eq!(pipe!(&numbers |> map(10u32.pow(_)) |> to_vec), [10, 100]);
    assert_eq!(pipe!(&numbers |> filter(set.contains(_)) |> filter(set.contains(&_)) |> count), 1);
    assert_eq!(pipe!(&numbers |> filter(op::lt(_, 2)) |> map(std::cmp::max(_, 0)) |> to_vec), [1]);
    assert_eq!(pipe!(&numbers |> map(affine(_, 1, 10)) |> map(affine(1)(_)(0)) |> to_vec), [11, 21]);
    assert_eq!(pipe!(&numbers |> map(Wrapper { n: _ }) |> map(_.n) |> sum), 3);
    assert_eq!(pipe!(names() |> map(str::len(_)) |> sum), 5);
}

#[test]
fn text_is_looked_up_in_any_collection() {
    let (list, set, map_of) = (["Bo"], HashSet::from(["Bo".to_owned()]), HashMap::from([("Bo", 9)]));
    assert_eq!(
        pipe!(["Ada", "Bo"] |> filter(list.contains(&_)) |> filter(set.contains(_)) |> map(map_of[_]) |> sum),
        9
    );
    assert_eq!(pipe!(names() |> filter(set.contains(&_)) |> filter("Bo and Cy".contains(_)) |> count), 1);
}

#[test]
fn macros_and_matches_see_the_item() {
    assert_eq!(pipe!(&names() |> filter(matches!(_, name if name.len() == 2)) |> count), 1);
    assert_eq!(pipe!(["a", "c"] |> filter(matches!(_, "a" | "b")) |> to_vec), ["a"]);
    assert_eq!(pipe!(&[1, 2] |> map(format!("{}{}", _, _ > 1)) |> to_vec), ["1false", "2true"]);
    assert_eq!(
        pipe!(
            [7]
            |> flat_map(vec![_; 2])
            |> map(match _ {
                7 => 'y',
                _ => 'n',
            })
            |> to_vec
        ),
        ['y', 'y']
    );
}

#[test]
fn the_item_can_be_changed() {
    let mut numbers = [1, 2];
    pipe!(&mut numbers |> for_each(_ *= 10));
    pipe!(&mut numbers |> for_each(*_ += 1));
    assert_eq!(numbers, [11, 21]);
    assert_eq!(pipe!(names() |> filter_map(_.pop()) |> to_vec), ['a', 'o']);
}

#[test]
fn a_users_own_stage_and_a_method_stage_take_placeholders_too() {
    fn keep<T>(test: impl Fn(&T) -> bool, items: Vec<T>) -> Vec<T> {
        items.into_iter().filter(test).collect()
    }
    assert_eq!(pipe!(vec![1, 2, 3] |> keep(_ > 1) |> .iter().map(_ * 2).max_by_key(-_)), Some(4));
}

#[test]
fn a_pipeline_can_outlive_the_numbers_that_it_uses() {
    fn scaled(low: i32, factor: i32) -> impl Iterator<Item = i32> {
        pipe!(1..5 |> filter(_ > low) |> map(_ * factor))
    }
    assert_eq!(pipe!(scaled(2, 10) |> flat_map(|n| pipe!(0..2 |> map(_ + n))) |> to_vec), [30, 31, 40, 41]);
}

#[test]
fn other_variables_are_borrowed_and_changed_in_place() {
    let (name, limits, mut seen, mut total) = ("Bo".to_owned(), vec![1], HashSet::new(), 0);
    assert_eq!(pipe!(names() |> filter(_ != name) |> filter(_.len() > limits[0]) |> count), 1);
    pipe!(&[1, 1, 2] |> filter(seen.insert(_)) |> for_each(total += _));
    assert_eq!((name.len(), limits, seen.len(), total), (2, vec![1], 2, 3));
}
