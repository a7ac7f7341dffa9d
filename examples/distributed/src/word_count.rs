//! `top_words` on many workers.
//!
//! The first worker deals out blocks of the text, and every worker counts its blocks with the pipeline of `top_words`.
//! The counts are added up by word, and the most frequent words of each batch of totals go back to be ranked.

use std::iter;

use collection_core::dataflow::timely::dataflow::operators::{Exchange, Leave, Probe};
use collection_core::dataflow::timely::dataflow::{InputHandleVec, ProbeHandle};
use collection_core::dataflow::timely::worker::Worker;
use collection_core::{agg, dataflow, prelude::*};

use crate::cluster::gather;
use crate::support::{Arguments, Input, Outcome};
use crate::words::{BLOCK_SIZE, Count, Totals, add_count, count_words, line, most_frequent};

/// A block of the text, after its number.
type Block = (u64, String);

pub fn on_worker(worker: &mut Worker, arguments: &Arguments) -> Outcome<Vec<String>> {
    let n = arguments.whole_number("N")?.unwrap_or(10);
    let input = (worker.index() == 0).then(|| Input::open_or(include_str!("../../../README.md"), arguments));
    // A worker that fails still takes part in the dataflow, or the others would wait for it for ever.
    let finalists = match input {
        Some(Ok(input)) => finalists(worker, n, input.blocks(BLOCK_SIZE)),
        Some(Err(error)) => finalists(worker, n, iter::once(Err(error))),
        None => finalists(worker, n, iter::empty()),
    };
    Ok(pipe!(top(n, finalists?) |> map(line) |> to_vec))
}

fn finalists(worker: &mut Worker, n: usize, blocks: impl Iterator<Item = Outcome<String>>) -> Outcome<Vec<Count>> {
    let (mut input, counted) = (InputHandleVec::new(), ProbeHandle::new());
    let finalists = worker.dataflow(|whole| {
        // Each block has a timestamp of its own only inside this scope. Outside, the text is one query.
        let counts = whole.scoped::<u64, _, _>("Blocks", |turns| {
            pipe!(
                input.to_stream(turns)
                |> .exchange(|(turn, _)| *turn)
                |> dataflow::through(count_blocks)
                |> .probe_with(&counted)
                |> .leave(whole)
            )
        });
        pipe!(
            counts
            |> dataflow::aggregate_by(_.0, agg::sum(_.1))
            |> dataflow::through(move |totals| top(n, totals))
            |> gather
        )
    });

    let in_flight = 2 * worker.peers() as u64;
    let dealt = (0..).zip(blocks).try_for_each(|(turn, block)| {
        input.send((turn, block?));
        input.advance_to(turn + 1);
        // Waiting for the workers keeps a large file from piling up in their queues.
        worker.step_or_park_while(None, || counted.less_than(&turn.saturating_sub(in_flight)));
        Ok(())
    });
    input.close();
    let finalists = finalists.wait(worker);
    dealt.map(|()| finalists)
}

fn count_blocks(blocks: Vec<Block>) -> impl Iterator<Item = Count> {
    pipe!(blocks |> values |> count_words |> map_keys(_.into_string()))
}

fn top(n: usize, counts: Vec<Count>) -> impl Iterator<Item = Count> {
    pipe!(counts |> fold(Totals::default(), add_count) |> most_frequent(n))
}
