//! Numbers with either decimal mark.

use collection_core::{io, prelude::*};
use serde::de::DeserializeOwned;

use crate::{assert_says, read};

/// A column of the cells, in a file with this separator.
fn column<T: DeserializeOwned>(separator: char, cells: &[&str]) -> io::Result<Vec<T>> {
    let rows = pipe!(cells |> map(format!("x{separator}\"{}\"\n", _)) |> join(""));
    Ok(pipe!(read::<(String, T)>(&format!("name{separator}value\n{rows}"))? |> values |> to_vec))
}

#[test]
fn a_number_that_shows_its_mark_is_read() {
    let cases = [("1,5", 1.5), ("1.200,50", 1200.5), ("1,200.50", 1200.5), ("0,250", 0.25), ("1234,567", 1234.567)];
    let grouped = [("1,200,300", 1200300.0), ("1\u{a0}200,5", 1200.5), ("1'200.5", 1200.5), ("1,20,000", 120000.0)];
    for (cell, value) in
        cases.into_iter().chain(grouped).chain([("−,5", -0.5), ("1,5E3", 1500.0), ("-inf", f64::NEG_INFINITY)])
    {
        for separator in [',', ';', '\t'] {
            assert_eq!(column::<f64>(separator, &[cell, cell]).unwrap(), [value, value], "{cell}");
        }
    }
}

#[test]
fn an_integer_may_be_written_in_any_exact_way() {
    assert_eq!(column::<i32>(',', &["2.0", "+3", "1e+05", "1,250", "-0.00"]).unwrap(), [2, 3, 100_000, 1250, 0]);
    assert_says(column::<u64>(',', &["2.5"]), &["line 2", "`value`", "`2.5`", "not a whole number"]);
    assert_says(column::<u64>(',', &["1.23457E+11"]), &["not a whole number"]);
    assert_says(column::<u8>(',', &["256"]), &["out of range for `u8`"]);
    assert_says(column::<u8>(',', &["-1"]), &["out of range for `u8`"]);
    assert_says(column::<f32>(',', &["1e99"]), &["out of range for `f32`"]);
}

#[test]
fn what_is_no_number_is_refused() {
    for cell in ["1,2,3", "1.2.3", "12,34.5", "1 2", "$5", "5%", "-", ".", "1e", "1,000e3x", "0x10", "1_000"] {
        assert_says(column::<f64>(',', &[cell]), &[cell, "not a number"]);
    }
}

#[test]
fn an_ambiguous_number_is_settled_by_one_before_or_soon_after_it() {
    assert_eq!(column::<f64>(';', &["1,250", "7", "0,5"]).unwrap(), [1.25, 7.0, 0.5]);
    assert_eq!(column::<f64>('\t', &["1.250", "0,5"]).unwrap(), [1250.0, 0.5]);
    assert_eq!(column::<f64>('\t', &["0.5", "1,250"]).unwrap(), [0.5, 1250.0]);
    assert_eq!(read::<(u32, Option<u8>, f64)>("a;b;c\n1.250;NA;0,5").unwrap(), [(1250, None, 0.5)]);
}

#[test]
fn otherwise_it_is_refused_unless_programs_write_it_so() {
    for (separator, cell) in [('\t', "1,250"), (',', "1,250"), (';', "1,250"), (';', "1.250")] {
        assert_says(column::<f64>(separator, &[cell]), &["line 2", cell, "1250", "1.250", "decimal_mark"]);
    }
    assert_says(column::<u32>(';', &["2.000"]), &["decimal_mark"]);
    assert_eq!(column::<u32>(';', &["2.000", "1.200"]).unwrap(), [2000, 1200]);
    assert_says(column::<u32>('\t', &["1.000"]), &["decimal_mark"]);
    assert_eq!(column::<f64>(',', &["1.250"]).unwrap(), [1.25]);
    assert_eq!(column::<f64>('\t', &["1.250"]).unwrap(), [1.25]);
}

#[test]
fn both_marks_in_one_file_are_refused_however_far_apart() {
    assert_says(column::<f64>(';', &["1,5", "2.5"]), &["line 3", "`2.5`", "decimal_mark"]);
    for first in ["0.5", "1.250"] {
        let cells = [&[first][..], &["7"; 2000], &["1,5"]].concat();
        assert_says(column::<f64>('\t', &cells), &["line 2003", "`1,5`", "decimal_mark"]);
    }
}

#[test]
fn a_named_mark_holds() {
    let with =
        |mark| pipe!("a\tb\n1,250\t1.250".as_bytes() |> io::csv_of::<(f64, f64)> |> .decimal_mark(mark) |> try_to_vec);
    assert_eq!((with(',').unwrap(), with('.').unwrap()), (vec![(1.25, 1250.0)], vec![(1250.0, 1.25)]));
}
