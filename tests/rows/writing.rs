//! Rows as CSV.

use collection_core::{Map, agg, io, prelude::*};
use serde::Serialize;

use crate::{assert_says, read, sale, written};

fn csv(rows: impl IntoIterator<Item: Serialize>) -> String {
    written(|out| io::csv_to(out, rows))
}

#[test]
fn the_result_of_aggregate_by_goes_straight_in() {
    let sales = [sale("dock", 2, 1.5), sale("mill", 1, 3.0), sale("dock", 4, 1.5)];
    let named = pipe!(&sales |> aggregate_by({ _.shop, }, { n: agg::count(), most: agg::max(_.units) }));
    assert_eq!(csv(&named), "shop,n,most\ndock,2,4\nmill,1,1\n");
    assert_eq!(pipe!(&sales |> aggregate_by(_.shop, agg::count()) |> csv), "column_1,column_2\ndock,2\nmill,1\n");
}

#[test]
fn parts_inside_a_field_are_named_after_it() {
    let rows = pipe!([sale("dock", 2, 1.5)] |> map({ shop: "x", at: (1, 2), sale: _ }));
    assert_eq!(csv(rows), "shop,at.0,at.1,sale.shop,sale.units,sale.unit_price\nx,1,2,dock,2,1.5\n");
}

#[test]
fn the_header_has_the_columns_of_later_rows_too() {
    let mut joined = vec![(1, None); 20_000];
    joined.push((2, Some(sale("dock", 2, 1.5))));
    let text = csv(&joined);
    assert!(text.starts_with("column_1,shop,units,unit_price\n1,,,\n") && text.ends_with("\n2,dock,2,1.5\n"));
    assert_eq!(csv([[("a", 1)], [("b", 2)]].map(Map::from_iter)), "a,b\n1,\n,2\n");
    assert_eq!(csv([vec![1], vec![2, 3]]), "column_1,column_2\n1,\n2,3\n");
}

#[test]
fn a_skipped_field_is_an_empty_cell() {
    #[derive(Serialize)]
    struct Sparse {
        #[serde(skip_serializing_if = "Option::is_none")]
        a: Option<u8>,
        b: u8,
    }
    assert_eq!(csv([Sparse { a: None, b: 1 }, Sparse { a: Some(2), b: 3 }]), "a,b\n,1\n2,3\n");
}

#[test]
fn a_row_of_nothing_is_not_lost() {
    let rows = [(None::<String>, None::<u8>), (Some(String::new()), Some(1))];
    assert_eq!(read::<(Option<String>, Option<u8>)>(&csv(&rows)).unwrap(), rows);
    assert_eq!(read::<String>(&csv(["", " "])).unwrap(), ["", " "]);
    assert_eq!(csv([0; 0]), "");
}

#[test]
fn what_could_not_be_read_back_is_refused() {
    assert_says(io::csv_to(Vec::new(), [(1, vec![1, 2])]), &["row 1", "a list cannot be one cell"]);
    assert_says(io::csv_to(Vec::new(), [Map::from_iter([(None, 1), (Some(""), 2)])]), &["row 1", "two keys"]);
}

#[test]
fn text_stays_text_in_a_spreadsheet() {
    let rows =
        ["=1+1", "+1", "-x", "@a", " =1", "\t1", "a;=1", "a-b"].map(|text| Map::from_iter([("=name", (text, -2))]));
    let text = written(|out| io::excel_csv_to(out, rows));
    assert_eq!(
        Vec::from_iter(text.split("\r\n").map(|line| line.trim_end_matches(",-2"))),
        ["\u{feff}'=name.0,'=name.1", "'=1+1", "'+1", "'-x", "'@a", "\"' =1\"", "\"'\t1\"", "\"a;=1\"", "a-b", ""]
    );
}

#[test]
fn a_failing_writer_is_reported() {
    assert!(io::csv_to(&mut [0; 4][..], ["too long"]).is_err());
    assert!(io::json_lines_to(&mut [0; 4][..], ["too long"]).is_err());
}
