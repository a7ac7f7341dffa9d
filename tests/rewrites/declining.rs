//! Where a rule could be noticed, the pipeline runs as it is written.

use collection_core::prelude::*;
use std::cell::RefCell;

#[test]
fn a_function_with_effects_runs_group_by_group() {
    let log = RefCell::new(Vec::new());
    let note = |n: u32| {
        log.borrow_mut().push(n);
        n
    };
    assert_eq!(pipe!(1..=4 |> group_by(_ % 2) |> map_values(map(note(_)) |> sum) |> to_vec), [(1, 4), (0, 6)]);
    assert_eq!(log.take(), [1, 3, 2, 4]);
}

#[test]
fn a_group_that_is_not_read_cannot_overflow() {
    let items = [1u8, 200, 200];
    assert_eq!(pipe!(items |> group_by(_ > 9) |> map_values(sum) |> first), Some((false, 1)));
    assert_eq!(pipe!(items |> group_by(_ > 9) |> map_values(sum) |> sort |> take(0) |> count), 0);
    assert_eq!(pipe!(items |> group_by(_ > 9) |> map_values(any(_ * 2 > 0)) |> first), Some((false, true)));
    let rows = [(1, 9i8), (2, 0), (2, i8::MIN)];
    assert_eq!(
        pipe!(rows |> group_by(_.0) |> map_values(filter(9 % _.1 > 0) |> map(_.1) |> max) |> values |> sum),
        None
    );
    assert_eq!(pipe!(rows |> group_by(_.0) |> map_values(filter(-_.1 > 0) |> map(_.1) |> max) |> values |> sum), None);
    assert_eq!(pipe!([2, 0] |> chunk(2) |> map(map(4 / _) |> first) |> to_vec), [Some(2)]);
}

#[test]
fn a_pipeline_that_ends_in_an_iterator_keeps_its_type() {
    let _: collection_core::order::Reversed<_> = pipe!([1, 2] |> reverse);
    let _: std::iter::Map<collection_core::group::Chunk<_>, _> = pipe!([1, 2] |> chunk(1) |> map(count));
    let _: std::iter::Take<collection_core::order::Sort<_>> = pipe!([1, 2] |> sort |> take(1));
}

#[test]
fn an_iterator_is_read_from_the_front_before_it_is_reversed() {
    let mut log = Vec::new();
    assert_eq!(pipe!((1..=3).inspect(|n| log.push(*n)) |> reverse |> first), Some(3));
    assert_eq!(log, [1, 2, 3]);

    let mut range = 0..3;
    assert_eq!(pipe!(&mut range |> reverse |> first), Some(2));
    assert!(range.is_empty());
}

#[test]
fn any_name_of_the_users_stops_the_rule() {
    fn first<I: IntoIterator>(items: I) -> Option<I::Item> {
        items.into_iter().nth(1)
    }
    fn to_vec<I>(items: I) -> I {
        items
    }
    let mean = |group: Vec<u32>| group.capacity() > 0;

    assert_eq!(pipe!((0..100).rev() |> sort |> first), Some(1));
    assert_eq!(pipe!([1, 2] |> chunk(2) |> map(mean) |> last), Some(true));
    assert_eq!(pipe!([1, 2] |> group_by(_ / 9) |> map_values(first) |> last), Some((0, Some(2))));
    let _: collection_core::order::Reversed<_> = pipe!([1, 2] |> reverse |> to_vec);
}

#[test]
fn a_sort_of_the_users_is_not_bounded() {
    fn sort(items: [u8; 3]) -> [u8; 3] {
        items
    }
    assert_eq!(pipe!([3, 1, 2] |> sort |> take(2) |> to_vec), [3, 1]);
}
