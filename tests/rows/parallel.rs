//! The parallel readers give what the sequential ones give, wherever the file is cut.

use std::collections::HashSet;
use std::fmt::Debug;
use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Condvar, Mutex};
use std::time::Duration;

use collection_core::par::rayon::ThreadPoolBuilder;
use collection_core::{agg, io, par, prelude::*};
use fastrand::Rng;
use tempfile::NamedTempFile;

use crate::properties::{Row, rows};
use crate::{Sale, assert_says, written};

fn file(bytes: impl AsRef<[u8]>) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    file
}

fn on_threads<R: Send>(threads: usize, work: impl FnOnce() -> R + Send) -> R {
    ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(work)
}

/// Each number of threads cuts the file in other places.
#[track_caller]
fn assert_agree<T: Debug + Send>(
    sequential: impl Iterator<Item = io::Result<T>>,
    parallel: impl Fn() -> Vec<io::Result<T>> + Sync,
) {
    let shown = |row: io::Result<T>| format!("{:?}", row.map_err(|error| error.to_string()));
    let expected = Vec::from_iter(sequential.map(shown));
    assert!(expected.len() > 1000);
    for threads in [1, 2, 3] {
        let given = Vec::from_iter(on_threads(threads, &parallel).into_iter().map(shown));
        assert_eq!(given.iter().zip(&expected).find(|(given, expected)| given != expected), None);
        assert_eq!(given.len(), expected.len());
    }
}

#[track_caller]
fn assert_agree_on_sales(bytes: impl AsRef<[u8]>, encoding: Option<&'static io::Encoding>) {
    let file = file(bytes);
    let parallel = || par::to_vec(par::read_csv::<Sale>(&file).encoding(encoding));
    assert_agree(io::read_csv::<Sale>(&file).encoding(encoding), parallel);
}

#[test]
fn line_ends_inside_quotes_stay_there() {
    let rows = rows(&mut Rng::with_seed(1), 6000);
    let (csv, json) = (file(written(|out| io::csv_to(out, &rows))), file(written(|out| io::json_lines_to(out, &rows))));
    assert_agree(io::read_csv::<Row>(&csv), || par::to_vec(par::read_csv::<Row>(&csv)));
    assert_agree(io::read_json_lines::<Row>(&json), || par::to_vec(par::read_json_lines::<Row>(&json)));
}

#[test]
fn bad_rows_have_the_same_lines_in_any_encoding() {
    let rows = "5\" pier,1,1\r\n\"a\r\né,1,1\r\nb\",2,1\r\n\r\n\u{feff}c,x,1\r".repeat(4000);
    let text = format!("Café\r\nshop,units,unit_price\r\n{rows}");
    assert_agree_on_sales(format!("\u{feff}{text}"), None);
    assert_agree_on_sales(io::WINDOWS_1252.encode(&text).0, Some(io::WINDOWS_1252));
    assert_agree_on_sales(Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)), Some(io::UTF_16LE));
}

#[test]
fn the_decimal_mark_is_that_of_the_whole_file() {
    let plain = "dock;1;2\n".repeat(5000);
    for cells in [["1,5", "1,250", "2.5"], ["1,250", "1,5", "1.5"], ["0.5", "1,250", "1,5"]] {
        let rows = cells.map(|cell| format!("{plain}mill;1;{cell}\n")).concat();
        assert_agree_on_sales(format!("shop;units;unit_price\n{rows}"), None);
    }
}

#[test]
fn the_first_error_of_the_file_is_the_one_given() {
    let good = "dock,1,1\n".repeat(9000);
    for fault in [&b"a,x,1\n"[..], b"a,1,\"1\n", b"caf\xe9,1,1\n"] {
        let file =
            file([format!("shop,units,unit_price\n{good}").as_bytes(), fault, good.as_bytes(), b"b,y,1\n"].concat());
        assert_says(
            on_threads(4, || pipe!(&file |> par::read_csv::<Sale> |> par::try_through(par::count))),
            &["line 9002"],
        );
        let is_any = || pipe!(&file |> par::read_csv::<Sale> |> par::try_through(par::any(_.units == 1)));
        assert_says(on_threads(4, is_any), &["line 9002"]);
    }
    assert_says(pipe!("absent.csv" |> par::read_csv::<Sale> |> par::try_through(par::count)), &["absent.csv"]);
    let lacking = file(format!("shop,price\n{good}"));
    assert_says(pipe!(&lacking |> par::read_csv::<Sale> |> try_to_vec), &["line 1", "`units` is missing"]);
}

#[test]
fn results_keep_the_order_of_the_file() {
    let file = file(written(|out| io::csv_to(out, (0..30_000).map(|n| (n % 7, n)))));
    let lists =
        || pipe!(&file |> par::read_csv::<(u8, u32)> |> par::try_through(par::aggregate_by(_.0, agg::list(_.1))));
    let expected = pipe!(0..30_000 |> aggregate_by((_ % 7) as u8, agg::list(_)) |> to_vec);
    assert_eq!(to_vec(on_threads(4, lists).unwrap()), expected);
}

#[test]
fn rows_are_parsed_on_several_threads_and_not_held() {
    static ALIVE: AtomicUsize = AtomicUsize::new(0);
    struct Counted;
    impl<'de> serde::Deserialize<'de> for Counted {
        fn deserialize<D: serde::Deserializer<'de>>(cell: D) -> Result<Self, D::Error> {
            u32::deserialize(cell).map(|_| ALIVE.fetch_add(1, Relaxed)).map(|_| Self)
        }
    }
    impl Drop for Counted {
        fn drop(&mut self) {
            assert!(ALIVE.fetch_sub(1, Relaxed) <= 2);
        }
    }
    let (file, threads, arrival) =
        (file(format!("n\n{}", "1234567\n".repeat(20_000))), Mutex::new(HashSet::new()), Condvar::new());
    let meet = |_: Counted| {
        let mut threads = threads.lock().unwrap();
        threads.insert(std::thread::current().id());
        arrival.notify_all();
        assert!(
            !arrival.wait_timeout_while(threads, Duration::from_secs(60), |met| met.len() < 2).unwrap().1.timed_out()
        );
    };
    on_threads(2, || pipe!(&file |> par::read_csv::<Counted> |> par::try_through(par::for_each(meet)))).unwrap();
}

#[test]
fn an_error_stops_the_work_to_its_right() {
    let calls = AtomicUsize::new(0);
    let checked = |n: u32| {
        calls.fetch_add(1, Relaxed);
        if n == 3 { Err(n) } else { Ok(n) }
    };
    assert_eq!(on_threads(1, || pipe!(0..1_000_000 |> par::map(checked) |> par::try_through(par::count))), Err(3));
    assert_eq!(calls.into_inner(), 4);
}
