//! The corners of the forms of stage and of `curry!`: what moves, what lives, and what runs first.

use std::cell::RefCell;

use collection_core::{macros::curry, prelude::*};

fn three(a: i32, b: i32, c: i32) -> i32 {
    a * 100 + b * 10 + c
}

#[test]
fn the_value_is_evaluated_before_the_arguments_wherever_it_goes() {
    let log = RefCell::new(Vec::new());
    let note = |n: i32| {
        log.borrow_mut().push(n);
        n
    };
    let pick = |n: i32| {
        note(n);
        three
    };
    pipe!(note(1) |> three(note(2), _, note(3)) |> note(4) + _ |> three(_, note(5), _) |> (pick(6))(note(7), note(8)));
    assert_eq!(*log.borrow(), [1, 2, 3, 4, 5, 6, 7, 8]);
}

#[test]
fn a_borrowed_value_is_not_moved_and_a_temporary_one_lives_on() {
    fn split(separator: char, text: &str) -> std::str::Split<'_, char> {
        text.split(separator)
    }
    let (text, mut numbers) = ("a b".to_owned(), vec![1]);
    pipe!(numbers |> Vec::push(&mut _, 2));
    assert_eq!(pipe!(text |> split(' ', &_) |> count), 2);
    assert_eq!(pipe!(text |> _.len() + _.len() |> format!("{}{text}", _)), "6a b");
    assert_eq!(pipe!(text.clone() |> split(' ', &_)).count(), 2);
    assert_eq!(pipe!(text.clone() |> _.trim() |> str::len), 3);
    assert_eq!(numbers, [1, 2]);
}

#[test]
fn a_stage_cannot_shadow_the_value() {
    let n = 1;
    assert_eq!(pipe!(n |> if let Some(n) = n.to_string().find('1') { _ + n } else { 9 }), 1);
}

#[test]
fn a_mutable_reference_at_the_head_is_reborrowed() {
    fn push(n: i32, numbers: &mut Vec<i32>) {
        numbers.push(n);
    }
    let numbers = &mut Vec::new();
    pipe!(numbers |> push(1));
    pipe!(numbers |> push(2));
    assert_eq!(*numbers, [1, 2]);
}

#[test]
fn a_closure_in_a_variable_can_be_a_stage_again_and_again() {
    let (suffix, mut calls) = ("!".to_owned(), 0);
    let exclaim = move |text: String| text + &suffix;
    let mut bump = |n: i32| {
        calls += 1;
        n + calls
    };
    assert_eq!(pipe!(String::new() |> exclaim |> exclaim), "!!");
    assert_eq!(pipe!(0 |> bump |> bump), 3);
}

#[test]
fn a_closure_may_have_the_name_of_an_operation() {
    let mut all = Vec::new();
    let mut append = |text: &str| all.push(text.len());
    pipe!(&String::from("ab") |> append);
    pipe!("c" |> append);
    assert_eq!(all, [2, 1]);
}

#[test]
fn any_expression_can_be_the_function() {
    struct Rules {
        scale: Box<dyn Fn(i32) -> i32>,
        mix: Box<dyn Fn(i32, i32) -> i32>,
    }
    impl Rules {
        #[curry]
        fn offset(&self, by: i32, n: i32) -> i32 {
            n + by
        }
    }
    let rules = Rules { scale: Box::new(|n| n * 2), mix: Box::new(|a, b| a - b) };
    assert_eq!(pipe!(1 |> rules.scale |> (rules.mix)(10) |> rules.offset(1) |> [i32::abs][0] |> (&rules.mix)(0)), -9);
    assert_eq!(pipe!(3 |> curry!(three(1, _, 2)) |> pipe!(_ |> .pow(2)) |> Some), Some(132 * 132));
}

#[test]
fn a_closure_stage_may_name_a_type_that_the_value_coerces_to() {
    assert_eq!(pipe!(&String::from(" a") |> |text: &str| text.trim() |> (|text| text.len())), 1);
}

#[test]
fn a_chain_takes_suffixes_in_its_middle() {
    fn first_digit(text: &str) -> Option<u32> {
        pipe!(text, .chars().next()?.to_digit(10), _?, 9u32.checked_sub(_))
    }
    assert_eq!([first_digit("7"), first_digit("")], [Some(2), None]);
}

#[test]
fn a_pipeline_is_one_operand() {
    assert_eq!(2 * pipe!(1 |> _ + 2) - pipe!(1 + 1 |> _ * 3), 0);
}

#[test]
fn a_placeholder_head_can_outlive_what_it_uses() {
    fn above(limit: i32) -> impl Fn(Vec<i32>) -> usize {
        pipe!(_ |> filter(_ > limit) |> count)
    }
    fn among(wanted: Vec<i32>) -> impl Fn(Vec<i32>) -> usize {
        pipe!(move _ |> filter(wanted.contains(&_)) |> count)
    }
    assert_eq!((above(1)(vec![1, 2, 3]), among(vec![3])(vec![1, 3])), (2, 1));
}

#[test]
fn a_placeholder_head_can_learn_its_type_from_the_first_call() {
    let doubled_sum = pipe!(_ |> map(_ * 2) |> to_vec);
    assert_eq!(doubled_sum([1, 2]), [2, 4]);
}

#[test]
fn a_partial_from_curry_is_copy_when_what_it_holds_is() {
    let (one, label) = (curry!(three(1, 2)), curry!(std::ops::Add::add("a".to_owned())));
    assert_eq!(([3].map(one), one(4)), ([123], 124));
    assert_eq!((label.clone()("b"), label("c")), ("ab".to_owned(), "ac".to_owned()));
}

#[test]
fn curry_makes_a_call_without_arguments_and_calls_a_function_once() {
    let name = "a".to_owned();
    let once = move |b: &str, c: &str| name + b + c;
    assert_eq!((curry!(String::new()), curry!(three())(1)(2)(3)), (String::new(), 123));
    assert_eq!(curry!(once("b")("c")), "abc");
}

#[test]
fn open_arguments_hold_owned_values_between_them() {
    let join_all = |a: String, b: String, c: String, d: String| a + &b + &c + &d;
    let open = curry!(join_all(_, "b".into(), _)(_));
    assert_eq!(open("a".into())("c".into())("d".into()), "abcd");
}

#[test]
fn twelve_is_the_greatest_arity() {
    #[rustfmt::skip]
    let wide = |a: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, z: u8| [a, z];
    assert_eq!(curry!(wide)(1)(0)(0)(0)(0)(0)(0)(0)(0)(0)(0)(2), [1, 2]);
    assert_eq!(curry_right!(wide)(1)(0)(0)(0)(0)(0)(0)(0)(0)(0)(0)(2), [2, 1]);
    assert_eq!(pipe!(2 |> wide(1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)), [1, 2]);
}

#[test]
fn a_block_of_definitions_takes_options_and_methods() {
    struct Scale(i32);
    impl Scale {
        curry! {
            #[curry(right)]
            fn between(&self, low: i32, high: i32) -> i32 { self.0 * (high - low) }
        }
    }
    assert_eq!(Scale(2).between(5)(1), 8);
}
