//! The laws. An operation gets a source and a size, and its model gets the same items as a slice.

use crate::probe::{Manner, Probe};
use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed, TestRunner},
};
use std::{collections::VecDeque, fmt::Debug, sync::atomic::Ordering::Relaxed};

pub trait Lawful: Iterator<Item: PartialEq + Debug + Clone> + Clone + Debug {}
impl<I: Iterator<Item: PartialEq + Debug + Clone> + Clone + Debug> Lawful for I {}

type Operation<I> = fn(Probe, usize) -> I;
type Model<T> = fn(&[i32], usize) -> Vec<T>;

/// Few different values, for many ties, and the sizes at the edges.
fn for_all_cases(law: &dyn Fn(&[i32], usize)) {
    for n in [0, 1, usize::MAX] {
        law(&[], n);
    }
    let sizes = prop_oneof![4 => 0..5usize, 1 => Just(usize::MAX)];
    let config = Config {
        cases: 96,
        max_shrink_iters: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&(vec(0..5, 0..10), sizes), |(items, n)| {
        law(&items, n);
        Ok(())
    });
    outcome.unwrap();
}

/// The laws for an adaptor of ours.
pub fn forward<I: Lawful>(operation: Operation<I>, model: Model<I::Item>) {
    in_manners(&[Manner::Exact, Manner::Vague, Manner::Unfused], operation, model);
    pulls_no_more_than_it_needs(operation, model);
}

/// The laws for an adaptor of std's, which stays ended only if its source does.
pub fn std_forward<I: Lawful>(operation: Operation<I>, model: Model<I::Item>) {
    in_manners(&[Manner::Exact, Manner::Vague], operation, model);
    pulls_no_more_than_it_needs(operation, model);
}

pub fn both_ends<I: Lawful + DoubleEndedIterator>(operation: Operation<I>, model: Model<I::Item>) {
    forward(operation, model);
    ends_meet(operation, model);
}

pub fn std_both_ends<I: Lawful + DoubleEndedIterator>(operation: Operation<I>, model: Model<I::Item>) {
    std_forward(operation, model);
    ends_meet(operation, model);
}

pub fn exact<I: Lawful + ExactSizeIterator>(operation: Operation<I>, model: Model<I::Item>) {
    forward(operation, model);
    length_is_exact(operation, model);
}

pub fn exact_both_ends<I: Lawful + ExactSizeIterator + DoubleEndedIterator>(
    operation: Operation<I>,
    model: Model<I::Item>,
) {
    both_ends(operation, model);
    length_is_exact(operation, model);
}

/// The laws for an operation that has to find the end of its input even where the items there change nothing.
pub fn exact_reading_all<I: Lawful + ExactSizeIterator>(operation: Operation<I>, model: Model<I::Item>) {
    in_manners(&[Manner::Exact, Manner::Vague, Manner::Unfused], operation, model);
    length_is_exact(operation, model);
}

fn in_manners<I: Lawful>(manners: &[Manner], operation: Operation<I>, model: Model<I::Item>) {
    for_all_cases(&|items, n| {
        let expected = model(items, n);
        for &manner in manners {
            let (source, reach) = Probe::new(items, manner);
            let mut iterator = operation(source, n);
            let _ = iterator.size_hint();
            assert_eq!(reach.load(Relaxed), 0, "building it pulled items");
            assert_eq!(iterator.by_ref().take(expected.len()).collect::<Vec<_>>(), expected);
            for _ in 0..3 {
                assert_eq!(iterator.next(), None, "it did not stay ended");
                agrees_with_next(&iterator, &[]);
            }
            let mut iterator = operation(Probe::new(items, manner).0, n);
            for taken in 0..=expected.len() {
                agrees_with_next(&iterator, &expected[taken..]);
                iterator.next();
            }
        }
    });
}

fn pulls_no_more_than_it_needs<I: Lawful>(operation: Operation<I>, model: Model<I::Item>) {
    for_all_cases(&|items, n| {
        for manner in [Manner::Exact, Manner::Vague] {
            let (source, reach) = Probe::new(items, manner);
            let mut output = Vec::new();
            for item in operation(source, n) {
                output.push(item);
                assert!(was_needed(items, reach.load(Relaxed), &output, |items| model(items, n)), "it pulled too much");
            }
            let ((source, reach), mut folded) = (Probe::new(items, manner), Vec::new());
            operation(source, n).for_each(|item| {
                folded.push(item);
                assert!(was_needed(items, reach.load(Relaxed), &folded, |items| model(items, n)), "`fold` read ahead");
            });
        }
    });
}

/// Whether the last of `pulled` items mattered: with something else in its place, the output would have differed.
fn was_needed<T: PartialEq>(items: &[i32], pulled: usize, output: &[T], model: impl Fn(&[i32]) -> Vec<T>) -> bool {
    let Some(known) = pulled.checked_sub(1) else { return true };
    let mut continuations = (0..5).chain([-99, 99]).map(|item| vec![item]).chain([vec![], vec![-99, 99], vec![99; 12]]);
    continuations.any(|rest| !model(&[&items[..known], &rest].concat()).starts_with(output))
}

fn agrees_with_next<I: Lawful>(iterator: &I, rest: &[I::Item]) {
    let (lower, upper) = iterator.size_hint();
    assert!(
        lower <= rest.len() && upper.is_none_or(|upper| rest.len() <= upper),
        "hint {lower}, {upper:?} of {rest:?}"
    );
    assert_eq!(iterator.clone().fold(Vec::new(), pushed), rest, "fold");
    assert_eq!(iterator.clone().collect::<Vec<_>>(), rest, "collect");
    assert_eq!(iterator.clone().count(), rest.len(), "count");
    assert_eq!(iterator.clone().last().as_ref(), rest.last(), "last");
    for index in [0, 2] {
        let mut skipping = iterator.clone();
        assert_eq!(skipping.nth(index).as_ref(), rest.get(index), "nth");
        assert_eq!(skipping.next().as_ref(), rest.get(index + 1), "next after nth");
    }
}

fn pushed<T>(mut all: Vec<T>, item: T) -> Vec<T> {
    all.push(item);
    all
}

fn ends_meet<I: Lawful + DoubleEndedIterator>(operation: Operation<I>, model: Model<I::Item>) {
    for_all_cases(&|items, n| {
        let mut rest = VecDeque::from(model(items, n));
        let mut iterator = operation(Probe::new(items, Manner::Exact).0, n);
        for step in 0..rest.len() + 2 {
            assert!(iterator.clone().rfold(Vec::new(), pushed).iter().eq(rest.iter().rev()), "rfold");
            match items.get(step) {
                Some(0 | 1) => assert_eq!(iterator.next(), rest.pop_front()),
                _ => assert_eq!(iterator.next_back(), rest.pop_back()),
            }
            agrees_with_next(&iterator, rest.make_contiguous());
        }
    });
}

fn length_is_exact<I: Lawful + ExactSizeIterator>(operation: Operation<I>, model: Model<I::Item>) {
    for_all_cases(&|items, n| {
        let mut iterator = operation(Probe::new(items, Manner::Exact).0, n);
        for left in (0..=model(items, n).len()).rev() {
            assert_eq!(iterator.len(), left);
            iterator.next();
        }
    });
}

/// Calls `f`. A closure that is passed here needs no types on its parameters.
pub fn applied<S, R>(f: impl FnOnce(S, usize) -> R, source: S, n: usize) -> R {
    f(source, n)
}

pub fn assert_modelled<T: PartialEq + Debug>(output: Vec<T>, model: Model<T>, items: &[i32], n: usize) {
    assert_eq!(output, model(items, n));
}

pub fn run_sendable<T>(task: impl Future<Output = T> + Send) -> T {
    futures::executor::block_on(task)
}

pub fn even(n: &i32) -> bool {
    n % 2 == 0
}

/// The model of most operations: what each item becomes, given the items before it.
pub fn each<T, R: IntoIterator<Item = T>>(all: &[i32], becomes: impl Fn(i32, &[i32]) -> R) -> Vec<T> {
    (0..all.len()).flat_map(|index| becomes(all[index], &all[..index])).collect()
}
