//! `top_words` on timely dataflow, across threads and processes.
//!
//! The first worker deals out blocks of the text. Every worker counts its blocks with the pipeline of `top_words`, and
//! the counts are exchanged by word, so that each word's total forms in one place. Then each worker sends only its most
//! frequent words to the first, which ranks them.

#[path = "../../support/mod.rs"]
mod support;
#[path = "../../top_words/words.rs"]
mod words;

use std::cell::RefCell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::rc::Rc;

use collection_core::prelude::*;
use support::{Arguments, Input, Outcome, print_lines};
use timely::dataflow::operators::vec::{Map, ToStream};
use timely::dataflow::operators::{Exchange, Probe};
use timely::dataflow::{InputHandleVec, ProbeHandle, Scope, StreamVec};
use timely::worker::Worker;
use timely::{CommunicationConfig, Config};
use words::{BLOCK_SIZE, Count, Totals, add_count, count_words, line, most_frequent};

const USAGE: &str = "\
usage: distributed [FILE] [N] [--encoding NAME] [--threads N] [--host ADDRESS:PORT]... [--process INDEX]

Prints what top_words prints. To use several processes, start each with the same N, --threads (1) and list of hosts,
and with its own place in that list as --process (0). Process 0 reads FILE and prints the result.";

/// The totals of the words of `blocks` that fall to this worker.
fn count(worker: &mut Worker, blocks: impl Iterator<Item = Outcome<String>>) -> Outcome<Totals> {
    let mut input = InputHandleVec::new();
    let (totals, probe) = worker.dataflow(|scope| {
        pipe!(
            input.to_stream(scope)
            |> .exchange(|(turn, _)| *turn)
            |> .flat_map(|(_, block)| pipe!([block] |> count_words |> map_keys(_.into_string())))
            |> .exchange(|(word, _)| route(word))
            |> add_up
        )
    });

    let in_flight = 2 * worker.peers() as u64;
    let dealt = (0..).zip(blocks).try_for_each(|(turn, block)| {
        input.send((turn, block?));
        input.advance_to(turn + 1);
        // Waiting for the workers keeps a large file from piling up in their queues.
        worker.step_or_park_while(None, || probe.less_than(&turn.saturating_sub(in_flight)));
        Ok(())
    });
    input.close();
    worker.step_or_park_while(None, || !probe.done());
    dealt.map(|()| totals.take())
}

/// Brings the counts of all workers to the first.
fn gather(worker: &mut Worker, counts: Vec<Count>) -> Totals {
    let (totals, probe) = worker.dataflow(|scope| add_up(counts.to_stream(scope).exchange(|_| 0)));
    worker.step_or_park_while(None, || !probe.done());
    totals.take()
}

/// The running totals of a stream, and a probe that tells how far they have got.
fn add_up(counts: StreamVec<'_, u64, Count>) -> (Rc<RefCell<Totals>>, ProbeHandle<u64>) {
    let totals: Rc<RefCell<Totals>> = Rc::default();
    let running = Rc::clone(&totals);
    let probe = ProbeHandle::new();
    counts.map(move |count| _ = running.replace(add_count(running.take(), count))).probe_with(&probe);
    (totals, probe)
}

/// Every process must send a word to the same worker, so this hasher has no random seed.
fn route(word: &str) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(word)
}

fn work(worker: &mut Worker, arguments: &Arguments, n: usize) -> Outcome<()> {
    let input = (worker.index() == 0).then(|| Input::open_or(include_str!("../../../README.md"), arguments));
    // A worker that fails still takes part in both dataflows, or the others would wait for it for ever.
    let totals = match input {
        Some(Ok(input)) => count(worker, input.blocks(BLOCK_SIZE)),
        Some(Err(error)) => count(worker, [Err(error)].into_iter()),
        None => count(worker, std::iter::empty()),
    };
    let finalists = totals.map(pipe!(_ |> most_frequent(n) |> to_vec));
    let all_finalists = gather(worker, finalists.as_deref().unwrap_or_default().to_vec());
    finalists?;
    pipe!(all_finalists |> most_frequent(n) |> map(line) |> print_lines)
}

fn configuration(arguments: &Arguments) -> Outcome<Config> {
    let threads = arguments.whole_number("--threads")?.map_or(1, NonZeroUsize::get);
    let process = arguments.whole_number("--process")?.unwrap_or(0);
    let addresses = arguments.all("--host")?;
    if process >= addresses.len().max(1) {
        return Err(format!("--process {process} needs at least {} hosts", process.saturating_add(1)).into());
    }
    let mut configuration = Config::process(threads);
    if addresses.len() > 1 {
        configuration.communication =
            CommunicationConfig::Cluster { threads, process, addresses, report: false, zerocopy: false };
    }
    Ok(configuration)
}

fn run() -> Outcome<()> {
    let arguments: Arguments = Arguments::parse(USAGE, &["FILE", "N"])?;
    let n = arguments.whole_number("N")?.unwrap_or(10);
    let workers = timely::execute(configuration(&arguments)?, move |worker| work(worker, &arguments, n))?;
    workers.join().into_iter().try_for_each(|outcome| outcome?)
}

fn main() -> ExitCode {
    support::exit(run())
}
