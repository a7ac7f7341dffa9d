//! Prints the most frequent words of a text.

#[path = "../support/mod.rs"]
mod support;
mod words;

use std::process::ExitCode;

use collection_core::prelude::*;
use support::{Arguments, Input, Outcome, print_lines};
use words::{BLOCK_SIZE, count_words, line, most_frequent};

const USAGE: &str = "\
usage: top_words [FILE] [N] [--encoding NAME]

Prints the N (10) most frequent words of FILE, or of standard input for `-`, or of a sample text.";

fn run() -> Outcome<()> {
    let arguments: Arguments = Arguments::parse(USAGE, &["FILE", "N"])?;
    let n = arguments.whole_number("N")?.unwrap_or(10);
    let input = Input::open_or(include_str!("../../README.md"), &arguments)?;

    pipe!(input.blocks(BLOCK_SIZE) |> try_through(count_words)? |> most_frequent(n) |> map(line) |> print_lines)
}

fn main() -> ExitCode {
    support::exit(run())
}
