//! Hostile input is refused soon, and any other is read in constant memory.

use std::io::{Read, repeat};

use allocation_counter::measure;
use collection_core::{io, prelude::*};

use crate::{Sale, assert_says};

const HEADER: &[u8] = b"shop,units,unit_price\n";

#[track_caller]
fn assert_refused(input: impl Read, words: &[&str]) {
    let mut rows = Vec::new();
    let peak = measure(|| rows = to_vec(io::csv_of::<Sale>(input).max_line_len(1 << 20))).bytes_max;
    assert!(rows.len() == 1 && peak < 8 << 20, "{} rows in {peak} bytes", rows.len());
    assert_says(rows.remove(0), words);
}

#[test]
fn an_endless_cell_is_refused() {
    assert_refused(repeat(b'x'), &["line 1", "1 MiB", "max_line_len"]);
    assert_refused(HEADER.chain(repeat(b'x')), &["line 2", "1 MiB", "max_line_len"]);
    assert_refused(HEADER.chain(&b"\""[..]).chain(repeat(b'\n')), &["line 2", "quote", "1 MiB"]);
}

#[test]
fn a_million_columns_are_refused() {
    assert_refused(repeat(b',').take(1_000_000), &["line 1", "more cells than the limit"]);
    assert_refused(HEADER.chain(repeat(b',')), &["line 2", "more cells than the limit"]);
}

#[test]
fn endless_blank_lines_are_no_header() {
    assert_refused(repeat(b'\n'), &["no header"]);
}

#[test]
fn a_row_allocates_only_what_its_value_holds() {
    let usage = |rows: usize| {
        let text = format!("name,units,price\n{}", "\"a\nb\",2,1.5\n".repeat(rows));
        let cells = io::csv_of::<(serde::de::IgnoredAny, u32, f64)>(text.as_bytes());
        measure(|| assert_eq!(pipe!(cells |> try_through(count)).unwrap(), rows))
    };
    let (few, many) = (usage(10_000), usage(100_000));
    assert_eq!((few.count_total, few.bytes_max), (many.count_total, many.bytes_max));
}

#[test]
fn a_writer_holds_no_more_for_more_rows() {
    let peak =
        |rows: u32| measure(|| _ = io::csv_to(std::io::sink(), (0..rows).map(|n| (n % 10, "text"))).unwrap()).bytes_max;
    assert!(peak(100_000) <= peak(10_000));
}
