//! What a join reads, clones and allocates.

use collection_core::prelude::*;
use std::cell::Cell;

struct Counted<'a>(i32, &'a Cell<usize>);

impl Clone for Counted<'_> {
    fn clone(&self) -> Self {
        self.1.set(self.1.get() + 1);
        Self(self.0, self.1)
    }
}

#[test]
fn an_item_is_cloned_for_each_match_but_its_last() {
    let clones = Cell::new(0);
    let pairs = || left_join([1, 3, 3, 3], |item| item.0, |n| *n, [1, 2, 3].map(|n| Counted(n, &clones)));
    assert_eq!((pairs().count(), clones.take()), (5, 2));
    assert_eq!((to_vec(pairs()).len(), clones.take()), (5, 2));
}

#[test]
fn the_unmatched_others_of_a_full_join_are_moved() {
    let clones = Cell::new(0);
    let others = [1, 2, 2].map(|n| Counted(n, &clones));
    assert_eq!((full_join(others, |n| *n, |other| other.0, [1]).count(), clones.get()), (3, 1));
}

#[test]
fn joins_that_filter_need_no_clone() {
    struct Token(u8);
    assert_eq!(anti_join([Token(1)], |item| item.0, |other| other.0, [Token(1), Token(2)]).count(), 1);
}

#[test]
fn the_others_are_read_when_the_first_result_is_asked_for() {
    let read = Cell::new(0);
    let mut pairs = inner_join((0..5).inspect(|_| read.set(read.get() + 1)), |n| *n, |n| *n, 0..5);
    assert_eq!((pairs.size_hint(), read.get()), ((0, Some(25)), 0));
    assert_eq!((pairs.next(), read.get()), (Some((0, 0)), 5));
}

#[test]
fn each_key_is_computed_once() {
    let (mut keys, mut other_keys) = (0, 0);
    let count_as = |calls: &mut i32, n: &i32| {
        *calls += 1;
        n % 100
    };
    let pairs = inner_join(0..300, |n| count_as(&mut keys, n), |n| count_as(&mut other_keys, n), 0..7).count();
    assert_eq!((pairs, keys, other_keys), (21, 7, 300));
}

#[test]
fn nothing_is_allocated_for_a_key_or_an_item() {
    const ROWS: usize = 20_000;
    for keys in [1, ROWS / 4, ROWS] {
        let run = || {
            assert_eq!(inner_join(0..ROWS, |n| *n, |n| n % keys, 0..ROWS).count(), ROWS);
            assert_eq!(full_join(0..ROWS, |n| *n, |n| n % keys, 0..ROWS).count(), 2 * ROWS - keys);
            assert_eq!(semi_join(0..ROWS, |n| *n, |n| n % keys, 0..ROWS).count(), keys);
        };
        // Three tables that double as they grow, and a few arrays.
        assert!(allocation_counter::measure(run).count_total < 60);
    }
}

#[test]
fn a_semi_join_holds_only_the_distinct_keys() {
    let run = || assert_eq!(semi_join(0..50_000, |n| *n, |n| n % 3, 0..9).count(), 3);
    assert!(allocation_counter::measure(run).bytes_max < 1000);
}

#[test]
fn one_more_sparse_key_costs_little_more() {
    let bytes = |others: usize| {
        let run = || assert_eq!(inner_join(0..others, |n| n * 2000, |n| n * 2000, 0..9).count(), 9);
        allocation_counter::measure(run).bytes_total
    };
    assert!((32..200).all(|others| bytes(others + 1) < 3 * bytes(others)));
}
