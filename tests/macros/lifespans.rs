//! A function that `pipe!` writes captures, and keeps its temporaries, as the written closure would.
#![forbid(unreachable_code)]

use std::{cell::RefCell, sync::Mutex};

use collection_core::prelude::*;

#[derive(Clone, Copy)]
struct Counter(i32);

impl Counter {
    fn step(&mut self) -> Option<i32> {
        self.0 += 1;
        Some(self.0)
    }
}

type Log = RefCell<Vec<&'static str>>;

struct Held<'a>(&'a Log);

impl Drop for Held<'_> {
    fn drop(&mut self) {
        self.0.borrow_mut().push("released");
    }
}

struct Lease<'a> {
    job: String,
    jobs: [&'static str; 2],
    _held: Held<'a>,
}

fn lease(log: &Log) -> Lease<'_> {
    Lease { job: "job".into(), jobs: ["first", "second"], _held: Held(log) }
}

#[test]
fn before_any_stage_that_ends_in_a_value_a_variable_is_borrowed() {
    let mut counter = Counter(0);
    let all: Vec<i32> = pipe!([10, 20] |> map(counter.step().unwrap() + _) |> collect);
    pipe!([10, 20] |> group_by(counter.step().unwrap() + _));
    pipe!([0, 0] |> map(|x| x |> i32::max(counter.step().unwrap())) |> partition(_ > 1));
    assert_eq!((all, counter.0), (vec![11, 22], 6));
}

#[test]
#[rustfmt::skip]
fn a_closure_that_is_returned_takes_its_variables_with_or_without_braces() {
    fn counts(rows: Vec<Vec<u8>>, least: u8) -> impl Iterator<Item = usize> {
        pipe!(rows |> map(|row| { row |> filter(_ > least) |> count }))
    }
    assert_eq!(sum(counts(vec![vec![1, 5]], 2)), 1);
}

#[test]
fn what_a_call_gave_lasts_to_the_end_of_the_statement() {
    let log = Log::default();
    let work = |_: String| log.borrow_mut().push("work");
    let note = |text| log.borrow_mut().push(text);
    pipe!([&log] |> for_each(work(lease(_).job)));
    pipe!([&log] |> map((lease(_).job, note("next"))) |> count);
    pipe!([(&log, 1)] |> for_each(note(lease(_.0).jobs[_.1])));
    assert_eq!(log.take(), ["work", "released", "next", "released", "second", "released"]);
}

#[test]
fn a_field_behind_a_lock_is_reborrowed() {
    let (mut n, bump) = (1, |n: &mut i32| *n += 1);
    pipe!(&[Mutex::new((&mut n, 0))] |> for_each(bump(_.lock().unwrap().0)));
    pipe!(&[Mutex::new([&mut n])] |> for_each(bump(_.lock().unwrap()[0])));
    assert_eq!(n, 3);
}

#[test]
fn a_borrow_of_a_field_outlives_its_statement() {
    let rows = [(" a ".to_owned(), 3)];
    assert_eq!(
        pipe!(
            rows
            |> map({
                let name = str::trim(_.0);
                name.len() + _.1
            })
            |> sum
        ),
        4
    );
}
