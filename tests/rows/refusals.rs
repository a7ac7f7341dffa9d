//! Whatever is wrong or ambiguous is an error that says where, and what to do.

use collection_core::{io, prelude::*};

use crate::{Sale, assert_says, read};

#[test]
fn each_fault_is_named_with_its_place() {
    let cases: [(&str, &[&str]); 12] = [
        ("shop,units,unit_price\ndock,2,1.5\n,2,1.5\n", &["line 3", "`shop`", "empty", "`Option`"]),
        ("shop,units,unit_price\ndock,2,1.5\nmill,two,3\n", &["line 3", "`units`", "`two`"]),
        ("t\r\nshop,Units,unit_price\r\n\"a\r\nb\",1,1\r\n\r\nc,,1", &["line 6", "`Units`", "empty", "`Option`"]),
        ("shop,count,unit_price\ndock,2,1.5\n", &["line 1", "`units` is missing", "`count`"]),
        ("shop,count,unit_price\n", &["line 1", "`units` is missing"]),
        ("shop,units,Units ,unit_price,units\ndock,2,3,1.5,4\n", &["line 1", "`units` is doubled"]),
        ("shop,UNITS,Units,unit_price\n", &["`units` is doubled"]),
        ("shop,units,unit_price,\ndock,2,1,5\n", &["line 2", "4 cells", "has 3", "skip_extra_cells"]),
        ("units,unit_price,shop\n2,1.5,\"dock\n1,3,mill\n", &["line 2", "quote", "never closes"]),
        ("shop,units,unit_price\n\"Big\" Al,1,1\n", &["line 2", "`shop`", "closing quote", "literal_quotes"]),
        ("shop,units,unit_price,note\na,1,1,\"open\nb,1,1,\"next\"\n", &["line 2", "`note`", "closing quote"]),
        ("dock,2,1.5\n", &["line 1", "no header", "has_header(false)"]),
    ];
    for (text, words) in cases {
        assert_says(read::<Sale>(text), words);
    }
}

#[test]
fn reading_goes_on_after_a_bad_row() {
    let rows = io::csv_of::<Sale>("shop,units,unit_price\na,x,1\nb,1,3\nc,1,1,1\nd,1,1".as_bytes());
    assert_eq!(pipe!(rows |> map(_.is_ok()) |> to_vec), [false, true, false, true]);
}

#[test]
fn a_missing_column_is_reported_once() {
    #[derive(Debug, serde::Deserialize)]
    #[expect(dead_code)]
    struct Dated {
        day: jiff::civil::Date,
        units: u32,
    }
    let mut rows = io::csv_of::<Dated>("day,count\n2024-03-01,1\n2024-03-02,2\n".as_bytes());
    assert_says(rows.next().unwrap(), &["`units` is missing", "`count`"]);
    assert!(rows.next().is_none());
}

#[test]
fn the_error_has_its_parts_as_values() {
    let error: io::ReadError = read::<Sale>("shop,units,unit_price\na,two,1").unwrap_err().downcast().unwrap();
    assert_eq!((error.line(), error.column(), error.cell()), (Some(2), Some("units"), Some("two")));
    assert_says(try_to_vec(io::read_csv::<Sale>("no such file.csv")), &["no such file.csv"]);
}

#[test]
fn a_cell_is_shown_short_and_harmless() {
    let message =
        read::<Sale>(&format!("shop,units,unit_price\na,\u{1b}[2J{},1", "x".repeat(9999))).unwrap_err().to_string();
    assert!(message.len() < 200 && !message.contains('\u{1b}'), "{message}");
}

#[test]
fn bad_text_follows_the_whole_rows_before_it() {
    let rows = to_vec(io::csv_of::<Sale>(&b"shop,units,unit_price\na,1,1\nb,1,1\xe9\n"[..]));
    let [Ok(_), error] = <[_; 2]>::try_from(rows).unwrap() else { panic!("the first row is lost") };
    assert_says(error, &["line 3", "WINDOWS_1252"]);
}

#[test]
fn without_names_to_go_by_nothing_is_guessed() {
    assert_says(read::<(String, u32)>("dock,2\nmill,3"), &["line 1", "reads as a row", "has_header"]);
    assert_says(read::<Vec<String>>("a,b;c\nd,e;f"), &["more than one separator", "separator("]);
    let headless = io::csv_of::<(u8, u8)>("1,2\n1,2,3".as_bytes()).has_header(false);
    assert_says(try_to_vec(headless), &["line 2", "3 cells", "takes 2"]);
}
