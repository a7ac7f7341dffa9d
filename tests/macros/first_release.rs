//! Spellings that need a field or a key to be no more than what is written.

use std::vec::IntoIter;

use collection_core::order::SortBy;
use collection_core::prelude::*;
use collection_core::select::DistinctBy;

#[derive(Clone, Copy)]
#[repr(C, packed)]
struct Packed(u8, u32);

#[derive(Default)]
struct Late<T> {
    value: T,
    other: u8,
}

#[derive(Clone)]
struct Row {
    n: u32,
}

#[test]
fn a_numbered_field_may_be_packed() {
    let (rows, add) = ([Packed(1, 3), Packed(2, 2)], |a: u8, b: u32| u32::from(a) + b);
    assert_eq!(pipe!(rows |> map(_.1) |> to_vec), [3, 2]);
    assert_eq!(pipe!(&rows |> sort_by(_.1) |> map((_.1, _.0)) |> to_vec), [(2, 2), (3, 1)]);
    assert_eq!(pipe!(rows |> map((_.1, add(0, 1))) |> first), Some((3, 1)));
    assert_eq!(pipe!(&rows |> map(add(_.0, _.1)) |> to_vec), [4, 4]);
}

#[test]
fn the_type_of_a_named_field_may_come_from_a_later_stage() {
    let copied: Vec<u32> = pipe!(&[Late::default()] |> map(_.value) |> to_vec);
    let moved: Vec<(String, u8)> = pipe!([Late::default()] |> map((_.value, _.other)) |> to_vec);
    assert_eq!((copied, moved), (vec![0], vec![(String::new(), 0)]));
    assert_eq!(pipe!([Late::default()] |> map(String::into_bytes(_.value)) |> to_vec), [b""]);
}

#[test]
fn an_iterator_whose_key_borrows_nothing_can_be_named() {
    fn n_of(row: &Row) -> u32 {
        row.n
    }
    fn sorted(rows: Vec<Row>) -> SortBy<IntoIter<Row>, u32, impl FnMut(&Row) -> u32 + Clone> {
        pipe!(rows |> sort_by(_.n))
    }
    fn distinct<I: Iterator<Item = Row>>(rows: I) -> DistinctBy<I, u32, impl FnMut(&Row) -> u32 + Send> {
        pipe!(rows |> distinct_by(n_of))
    }

    let rows = sorted([2, 1, 2].map(|n| Row { n }).into());
    assert_eq!(pipe!(rows.clone() |> distinct |> map(_.n) |> to_vec), [1, 2]);
}
