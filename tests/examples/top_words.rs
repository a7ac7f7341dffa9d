use std::io::Read;

use crate::program::{Run, command, run, savings};

fn top_words(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    run("top_words", arguments, input)
}

#[test]
fn words_are_lowercased_runs_of_letters_and_ties_are_alphabetical() {
    let text = "The cat's hat; THE 2nd cat_hat—the end";
    assert_eq!(top_words(&["-"], text).lines(), ["3\tthe", "2\tcat", "2\that", "1\tend", "1\tnd", "1\ts"]);
    assert_eq!(top_words(&["-", "2"], text).lines(), ["3\tthe", "2\tcat"]);
    assert_eq!(top_words(&["-"], "").lines(), [""; 0]);
}

#[test]
fn a_word_is_the_same_whether_its_accents_are_composed_or_not() {
    let text = "café CAFE\u{301} cafe\u{301} cafe ΟΔΟΣ.οδος \u{2764}\u{fe0f} =\u{338}cafe हिन्दी";
    assert_eq!(top_words(&["-"], text).lines(), ["3\tcafé", "2\tcafe", "2\tοδος", "1\tहिन्दी"]);
}

#[test]
fn counts_add_up_across_blocks_of_one_long_line() {
    let text = format!("Alpha beta alpha{}", " ".repeat(90)).repeat(25_000);
    assert_eq!(top_words(&["-"], text).lines(), ["50000\talpha", "25000\tbeta"]);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let file = tempfile::NamedTempFile::new().unwrap();
    for bytes in savings("thé\ncafé thé\n") {
        std::fs::write(&file, bytes).unwrap();
        assert_eq!(top_words(&[file.path().to_str().unwrap()], "").lines(), ["2\tthé", "1\tcafé"]);
    }
}

#[test]
fn an_encoding_that_must_be_named_is_asked_for_and_then_read() {
    top_words(&["-"], b"\ncaf\xe9").fails_with(&["line 2", "code page", "--encoding windows-1252"]);
    top_words(&["-"], b"h\0i\0").fails_with(&["line 1", "byte-order mark", "--encoding UTF-16LE"]);
    assert_eq!(top_words(&["-", "--encoding", "latin1"], b"\ncaf\xe9").lines(), ["1\tcafé"]);
    assert_eq!(top_words(&["--encoding=UTF-16LE", "-"], b"h\0i\0").lines(), ["1\thi"]);
}

#[test]
fn without_a_file_it_reads_the_readme() {
    assert_eq!(top_words(&[], "").lines(), top_words(&["-", "10"], include_str!("../../README.md")).lines());
}

#[test]
fn a_bad_command_line_gets_one_clear_line() {
    top_words(&["no-such-file"], "").fails_with(&["no-such-file"]);
    top_words(&["-", "ten"], "").fails_with(&["N", "ten", "whole number"]);
    top_words(&["-", "-3"], "").fails_with(&["N", "-3", "whole number"]);
    top_words(&["-", "1", "extra"], "").fails_with(&["extra", "usage"]);
    top_words(&["--encoding", "klingon"], "").fails_with(&["klingon"]);
    top_words(&["--verbose"], "").fails_with(&["--verbose", "usage"]);
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut child = command("top_words", &[]).stdout(writer).spawn().unwrap();
    let mut complaints = String::new();
    child.stderr.take().unwrap().read_to_string(&mut complaints).unwrap();
    assert_eq!((child.wait().unwrap().code(), complaints.as_str()), (Some(0), ""));
}
