use collection_core::{io, prelude::*};
use proptest::prelude::{ProptestConfig, prop_assert_eq, proptest};
use proptest::test_runner::RngSeed;

use crate::readers::Scripted;
use crate::{lines, until_error, utf16};

type ByteOrder = fn(u16) -> [u8; 2];

const ORDERS: [(ByteOrder, &str); 2] = [(u16::to_le_bytes, "UTF-16LE"), (u16::to_be_bytes, "UTF-16BE")];

/// `text` in each encoding that is read without being named.
fn savings(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{text}");
    [text.into(), marked.clone().into(), utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes)]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn every_way_of_saving_and_delivering_a_text_gives_the_same_items(
        text in "[ab é中😀\r\n]{0,40}",
        step in 1..9usize,
    ) {
        let unix = text.replace("\r\n", "\n").replace('\r', "\n");
        for bytes in savings(&text) {
            let reader = || Scripted::trickle(step, &bytes);
            prop_assert_eq!(pipe!(reader() |> io::lines_of |> try_to_vec?), Vec::from_iter(unix.lines()));
            prop_assert_eq!(pipe!(reader() |> io::chars_of |> try_to_vec?), Vec::from_iter(text.chars()));
            prop_assert_eq!(&pipe!(reader() |> io::blocks_of(5) |> try_to_vec?).concat(), &text);
            prop_assert_eq!(&pipe!(reader() |> io::bytes_of |> try_to_vec?), &bytes);
        }
    }

    #[test]
    fn a_bad_byte_is_reported_on_its_line_after_the_lines_before_it(text in "[aé\r\n]{0,40}", step in 1..9usize) {
        let whole_lines = text.replace("\r\n", "\n").matches(['\r', '\n']).count();
        let bytes = [b"x", text.as_bytes(), b"\xe9 and on\n"].concat();
        let (before, error) = until_error(io::lines_of(Scripted::trickle(step, &bytes)));
        prop_assert_eq!(before.len(), whole_lines);
        prop_assert_eq!(error.downcast::<io::ReadError>()?.line(), Some(whole_lines as u64 + 1));
    }
}

#[test]
fn a_text_longer_than_one_read_is_whole_in_every_encoding() {
    let text = "中文 😀 é\r\n".repeat(20_000);
    for bytes in savings(&text) {
        assert_eq!(lines(&bytes).unwrap(), Vec::from_iter(text.lines()));
    }
}

#[test]
fn a_legacy_code_page_is_an_error_with_the_line_the_cause_and_the_remedy() {
    let error = lines(b"tea\ncaf\xe9").unwrap_err();
    assert_eq!(error.kind(), std::io::ErrorKind::InvalidData);
    assert_eq!(
        error.to_string(),
        "line 2: not valid UTF-8, probably a legacy code page like windows-1252; \
         save it as UTF-8, or name its encoding, as in `.encoding(io::WINDOWS_1252)`"
    );
}

#[test]
fn a_named_encoding_is_read_by_every_stream_of_text() {
    let (bytes, japanese) = (&b"\x93\xfa\x96\x7b"[..], io::encoding("Shift_JIS").unwrap());
    assert_eq!(pipe!(bytes |> io::lines_of |> .encoding(japanese) |> try_to_vec).unwrap(), ["日本"]);
    assert_eq!(pipe!(bytes |> io::chars_of |> .encoding(japanese) |> try_to_vec).unwrap(), ['日', '本']);
    assert_eq!(pipe!(bytes |> io::blocks_of(1) |> .encoding(japanese) |> try_to_vec).unwrap(), ["日本"]);
}

#[test]
fn utf16_without_a_mark_is_an_error_in_any_script_and_reads_once_named() {
    for text in ["hi", "plain\r\ntext\r\n", "\nblank first", "café\n", "Привет мир", "你好\n", "日本語の 文章"]
    {
        for ((order, name), step) in pipe!(ORDERS |> cartesian([1, 999])) {
            let bytes = utf16(text, order);
            let (_, error) = until_error(io::lines_of(Scripted::trickle(step, &bytes)));
            assert!(error.to_string().contains(&format!("{name} without a byte-order mark")), "{text:?}: {error}");

            let named = io::lines_of(&bytes[..]).encoding(io::encoding(name).unwrap());
            assert_eq!(pipe!(named |> try_to_vec).unwrap(), Vec::from_iter(text.lines()));
        }
    }
}

#[test]
fn a_few_zero_bytes_in_utf8_are_text() {
    for text in ["a\0b\n", "one\0two\0three\0", "crash\n\0\0\0\0\0\0boot\n", "\0"] {
        assert_eq!(lines(text.as_bytes()).unwrap(), Vec::from_iter(text.lines()));
    }
}

#[test]
fn a_byte_order_mark_overrules_the_named_encoding() {
    let lines = io::lines_of("\u{feff}é".as_bytes()).encoding(io::WINDOWS_1252);
    assert_eq!(pipe!(lines |> try_to_vec).unwrap(), ["é"]);
}

#[test]
fn other_bad_input_is_not_blamed_on_a_code_page() {
    let cases: [(&[u8], &str); 5] = [
        (b"\xff\xfea\0\n\0b", "line 2: not valid UTF-16LE"),
        (b"\xfe\xff\xd8\x3d\0a", "line 1: not valid UTF-16BE"),
        (b"\xef\xbb\xbfcaf\xc3", "line 1: not valid UTF-8: damaged"),
        (b"\xff\xfe\0\0a\0\0\0", "UTF-32"),
        (b"\x1f\x8b\x08\0\0\0\0\0", "not text"),
    ];
    for (bytes, cause) in cases {
        let message = lines(bytes).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn encodings_are_found_by_their_usual_spellings() {
    let names = ["latin-1", "ISO_8859_1", "cp1252", "utf16le", "UTF_16_BE", "utf8"];
    assert_eq!(
        names.map(|name| io::encoding(name).unwrap()),
        [io::WINDOWS_1252, io::WINDOWS_1252, io::WINDOWS_1252, io::UTF_16LE, io::UTF_16BE, io::UTF_8]
    );
    assert!(io::encoding("ebcdic").unwrap_err().to_string().contains("ebcdic"));
}

#[test]
#[should_panic = "before the first item"]
fn the_encoding_cannot_change_midway() {
    let mut lines = io::lines_of(&b"a\nb"[..]);
    lines.next();
    let _ = lines.encoding(io::UTF_8);
}
