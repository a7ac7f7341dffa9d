//! JSON Lines, in and out.

use collection_core::{agg, io, prelude::*};

use crate::{Sale, assert_says, sale, written};

const DOCK: &str = r#"{"shop":"dock","units":2,"unit_price":1.5}"#;

fn read(text: &str) -> Vec<io::Result<Sale>> {
    to_vec(io::json_lines_of::<Sale>(text.as_bytes()))
}

#[test]
fn blank_lines_and_any_line_ends_are_ordinary() {
    assert_eq!(
        try_to_vec(read(&format!("\u{feff}{DOCK}\r\n \r\n{DOCK}\r{DOCK}"))).unwrap(),
        vec![sale("dock", 2, 1.5); 3]
    );
}

#[test]
fn a_bad_line_says_where_and_reading_goes_on() {
    let [bad, good] = <[_; 2]>::try_from(read(&format!("\r\n{{\"shop\":\"é\",\"units\":\"two\"}}\r\n{DOCK}"))).unwrap();
    assert_says(bad, &["line 2", "column 25", "\"units\":\"two\"", "expected u32"]);
    assert!(good.is_ok());
    assert_says(read("[\n").remove(0), &["line 1", "document"]);
}

#[test]
fn a_long_line_ends_the_stream() {
    let mut rows = io::json_lines_of::<Sale>(std::io::repeat(b' ')).max_line_len(1000);
    assert_says(rows.next().unwrap(), &["line 1", "1000 bytes"]);
    assert!(rows.next().is_none());
}

#[test]
fn a_tuple_with_names_in_it_is_one_object() {
    let sales = [sale("dock", 2, 1.5), sale("dock", 4, 1.5)];
    let totals = written(
        |out| pipe!(&sales |> aggregate_by({ _.shop, }, { units: agg::list(_.units) }) |> io::json_lines_to(out)),
    );
    assert_eq!(totals, "{\"shop\":\"dock\",\"units\":[2,4]}\n");
    let pairs =
        written(|out| pipe!([("a", 1)] |> map((_.1, { shop: _.0 }, Some({ shop: "b" }))) |> io::json_lines_to(out)));
    assert_eq!(pairs, "{\"column_1\":1,\"shop\":\"a\",\"shop_2\":\"b\"}\n");
    assert_eq!(written(|out| io::json_lines_to(out, [("a", (1, 2))])), "[\"a\",[1,2]]\n");
}
