use std::io::{Read, repeat};

use collection_core::{io, prelude::*};

use crate::lines;
use crate::readers::Scripted;

#[test]
fn nothing_and_a_lone_mark_have_no_lines() {
    for bytes in [&b""[..], b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff"] {
        assert_eq!(lines(bytes).unwrap(), [""; 0]);
    }
}

#[test]
fn a_file_is_not_opened_until_an_item_is_asked_for() {
    let folder = tempfile::tempdir().unwrap();
    let lines = io::read_lines(folder.path().join("late"));
    std::fs::write(folder.path().join("late"), "here").unwrap();
    assert_eq!(pipe!(lines |> try_to_vec).unwrap(), ["here"]);
}

#[test]
fn a_line_is_given_without_waiting_for_the_next() {
    for (typed, line) in [("a\n", "a"), ("a\r", "a"), ("\n", "")] {
        assert_eq!(pipe!(Scripted::new([Ok(typed.as_bytes())]) |> io::lines_of |> first).unwrap().unwrap(), line);
    }
}

#[test]
fn a_reader_that_has_ended_is_not_read_again() {
    let mut lines = io::lines_of(Scripted::new([Ok(&b"a"[..]), Ok(b"")]));
    assert_eq!([(); 3].map(|()| lines.next().is_some()), [true, false, false]);
}

#[test]
fn blocks_end_at_the_first_white_space_from_their_size_on() {
    for step in [1, 3, 99] {
        let reader = Scripted::trickle(step, "a b éléphant\tc d e".as_bytes());
        assert_eq!(pipe!(reader |> io::blocks_of(4) |> try_to_vec).unwrap(), ["a b ", "éléphant\t", "c d ", "e"]);
    }
}

#[test]
fn memory_does_not_grow_with_the_input() {
    let text = |byte| repeat(byte).take(1 << 20);
    let usage = allocation_counter::measure(|| {
        assert_eq!(pipe!(text(b'\n') |> io::lines_of |> count), 1 << 20);
        assert_eq!(pipe!(text(b'x') |> io::chars_of |> count), 1 << 20);
        assert_eq!(pipe!(text(b' ') |> io::blocks_of(1 << 10) |> count), 1 << 10);
        assert_eq!(pipe!(text(0) |> io::bytes_of |> count), 1 << 20);
    });
    assert!(usage.bytes_max < 200_000, "{usage:?}");
}
