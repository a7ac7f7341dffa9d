//! `agg::by`.

use collection_core::{agg, io, par, prelude::*};

#[test]
fn a_pivot_has_an_empty_cell_where_a_key_is_missing() {
    let sales = [("mill", "jam", 10), ("dock", "tea", 30), ("dock", "jam", 50), ("inn", "tea", 5)];
    let pivot = pipe!(sales |> aggregate_by(_.0, agg::by(_.1, agg::sum(_.2))));
    let mut written = Vec::new();
    io::csv_to(&mut written, &pivot).unwrap();
    let written = String::from_utf8(written).unwrap();
    assert_eq!(to_vec(written.lines()), ["column_1,jam,tea", "mill,10,", "dock,50,30", "inn,,5"]);
    let table = io::to_table(&pivot);
    assert_eq!(
        table.lines().last().map(|line| (to_vec(words(line)), line.len())),
        Some((vec!["inn", "5"], table.find('\n').unwrap()))
    );
}

#[test]
fn all_cores_give_what_one_gives() {
    let rows = to_vec((0..20_000u64).map(|n| n * n % 1009));
    let expected = pipe!(&rows |> aggregate_by(_ % 13, agg::list(id)) |> to_vec);
    assert_eq!(pipe!(&rows |> aggregate(agg::by(_ % 13, agg::list(id))) |> to_vec), expected);
    assert_eq!(pipe!(&rows |> par::aggregate(agg::by(_ % 13, agg::list(id))) |> to_vec), expected);
}
