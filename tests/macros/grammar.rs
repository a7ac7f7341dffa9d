//! Inside an argument, `|>` binds as loosely as `=` does.

use collection_core::prelude::*;

fn double(x: i32) -> i32 {
    x * 2
}

#[test]
#[allow(clippy::needless_return, clippy::never_loop)]
fn a_jump_takes_the_whole_pipeline() {
    assert_eq!(pipe!([1, 2] |> map(|x| return x |> double) |> to_vec), [2, 4]);
    assert_eq!(
        pipe!(
            [1, 2]
            |> map(|x| {
                loop {
                    break x |> double;
                }
            })
            |> to_vec
        ),
        [2, 4]
    );
}

#[test]
fn so_does_any_assignment() {
    let (mut total, mut bits) = (0, 1);
    pipe!([1, 2] |> for_each(|x| total += x |> double));
    pipe!([[1, 2]] |> for_each(|row| bits <<= row |> count));
    assert_eq!((total, bits), (6, 4));
}

#[test]
fn a_head_may_start_with_a_block() {
    let results = pipe!(
        [1, 2]
        |> map(|x| {
            let a = if x > 1 { 10 } else { 20 } - x |> double;
            a + 1
        })
        |> to_vec
    );
    assert_eq!(results, [39, 17]);
    assert_eq!(pipe!([1, 2] |> map(|x| { if x > 1 { 10 } else { 20 } |> double }) |> to_vec), [40, 20]);
}

#[test]
fn it_may_stand_in_the_head_of_a_loop_or_a_choice() {
    let rows = [[1, 2]];
    assert_eq!(
        pipe!(
            rows
            |> map(|row| {
                let mut n = 0;
                for t in row |> take(1) {
                    n += t
                }
                n
            })
            |> sum
        ),
        1
    );
    assert_eq!(pipe!(rows |> map(|row| if let Some(t) = row |> last { t } else { row[0] }) |> sum), 2);
    assert_eq!(
        pipe!(
            rows
            |> map(|row| match row |> last {
                Some(t) => t |> double,
                None => 0,
            })
            |> sum
        ),
        4
    );
    assert_eq!(
        pipe!(
            rows
            |> map(|row| {
                let Some(t) = row |> nth(2) else { return 7 };
                t
            })
            |> sum
        ),
        7
    );
}

#[test]
#[rustfmt::skip]
fn commas_in_an_import_or_a_type_make_no_record() {
    assert_eq!(pipe!([1] |> map(|x| { use std::{cmp::{max, min}}; max(x, min(5, 2)) }) |> sum), 2);
    assert_eq!(pipe!([(3,)] |> map({ a: None as Option<Result<u8, u8>>, b: _.0 }) |> map(_.b) |> sum), 3);
}
