//! Queries on timely dataflow, across threads and processes.

#[path = "../../support/mod.rs"]
mod support;
#[path = "../../top_words/words.rs"]
mod words;

mod cluster;
mod tpch;
mod word_count;

use std::process::ExitCode;

use support::{Arguments, Outcome, print_lines};
use tpch::{pricing_summary, shipping_priority};

const USAGE: &str = "\
usage: distributed QUERY [FILE] [N] [--encoding NAME] [--scale FACTOR] [--threads N] [--host ADDRESS:PORT]... \
[--process INDEX]

  words                         what top_words prints for FILE and N
  q1, q3                        TPC-H's queries 1 and 3, on tables generated at --scale (0.01)
  q1-sequential, q3-sequential  the same without timely, to compare with

To use several processes, start each with the same arguments, --threads (1) and list of hosts, and with its own place
in that list as --process (0). Process 0 reads FILE and prints the result. Each reports on standard error how many bytes
it sent to the others, and how long it ran once all were connected.";

fn run() -> Outcome<()> {
    let arguments = Arguments::parse(USAGE, &["QUERY", "FILE", "N"])?;
    let lines = match arguments.get::<String>("QUERY")?.as_deref() {
        Some("words") => cluster::run(arguments, word_count::on_worker)?,
        Some("q1") => cluster::run(arguments, pricing_summary::on_worker)?,
        Some("q3") => cluster::run(arguments, shipping_priority::on_worker)?,
        Some("q1-sequential") => pricing_summary::sequential(&arguments)?,
        Some("q3-sequential") => shipping_priority::sequential(&arguments)?,
        Some(other) => return Err(format!("there is no query {other:?}; --help lists them").into()),
        None => return Err("name a query; --help lists them".into()),
    };
    print_lines(lines)
}

fn main() -> ExitCode {
    support::exit(run())
}
