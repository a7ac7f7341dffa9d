use std::io::{ErrorKind, Read, repeat};

use collection_core::{io, prelude::*};

use crate::readers::Scripted;
use crate::until_error;

#[test]
fn a_missing_file_and_a_directory_each_give_one_error_that_names_them() {
    let folder = tempfile::tempdir().unwrap();
    for (path, kind) in
        [(folder.path().join("gone"), ErrorKind::NotFound), (folder.path().into(), ErrorKind::IsADirectory)]
    {
        let errors = [
            until_error(io::read_lines(&path)).1,
            until_error(io::read_chars(&path)).1,
            until_error(io::read_blocks(9, &path)).1,
            until_error(io::read_bytes(&path)).1,
        ];
        for error in errors {
            assert_eq!(error.kind(), kind);
            assert!(error.to_string().starts_with(&format!("{}: ", path.display())), "{error}");
            assert_eq!(error.downcast::<io::ReadError>().unwrap().line(), None);
        }
    }
}

#[test]
fn bad_text_in_a_file_names_the_file_and_the_line() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, [&b"fine\r\n".repeat(30_000)[..], b"\xff"].concat()).unwrap();
    let (_, error) = until_error(io::read_chars(&file));
    assert!(error.to_string().starts_with(&format!("{}: line 30001: ", file.path().display())), "{error}");
}

#[test]
fn a_reader_that_fails_midway_loses_no_whole_item_and_gives_no_partial_one() {
    let reader = || Scripted::new([Ok(&b"one\ntw\xc3"[..]), Err(io::Error::new(ErrorKind::TimedOut, "too slow"))]);
    let (lines, error) = until_error(io::lines_of(reader()));
    assert_eq!(lines, ["one"]);
    assert_eq!((error.kind(), error.to_string().as_str()), (ErrorKind::TimedOut, "line 2: too slow"));
    assert_eq!(until_error(io::blocks_of(99, reader())).0, ["one\n"]);
    assert_eq!(until_error(io::chars_of(reader())).0.len(), 6);
    assert_eq!(until_error(io::bytes_of(reader())).0.len(), 7);
}

#[test]
fn an_endless_line_stops_at_the_default_limit() {
    let (lines, error) = until_error(io::lines_of(b"short\n".chain(repeat(b'x'))));
    assert_eq!(lines, ["short"]);
    assert_eq!(
        error.to_string(),
        "line 2: the line is longer than the limit of 64 MiB; `.max_line_len(bytes)` sets another"
    );
}

#[test]
fn a_line_may_be_exactly_as_long_as_the_limit() {
    for step in [1, 99] {
        let reader = Scripted::trickle(step, b"abc\r\nabc\rabcd\nab\n");
        let (lines, error) = until_error(io::lines_of(reader).max_line_len(3));
        assert_eq!(lines, ["abc", "abc"]);
        assert!(error.to_string().starts_with("line 3: the line is longer than the limit of 3 bytes"), "{error}");
    }
}

#[test]
fn an_endless_word_ends_the_blocks() {
    let (blocks, error) = until_error(io::blocks_of(99, b"a\nb ".chain(repeat(0))).max_word_len(1000));
    assert_eq!(blocks, ["a\nb "]);
    assert!(error.to_string().starts_with("line 2: a word is longer"), "{error}");
}

#[test]
#[should_panic = "`io::blocks_of` needs a size"]
fn blocks_cannot_be_empty() {
    pipe!(&b""[..] |> io::blocks_of(0) |> count);
}
