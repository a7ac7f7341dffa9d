//! Timing queries on tables that are already in memory. The time includes turning the result into text.

use std::hint::black_box;
use std::io::{self, Write};
use std::time::Instant;

use collection_core::par::rayon::ThreadPoolBuilder;

use crate::data::Database;
use crate::queries::{QUERIES, Query, parallel};
use crate::{Outcome, command::query_number};

const ROUNDS: usize = 30;

fn milliseconds(query: Query, db: &Database) -> f64 {
    let start = Instant::now();
    black_box(query(black_box(db)));
    start.elapsed().as_secs_f64() * 1e3
}

/// Runs one query for each line of the input, so that another program can take turns with this one.
pub fn on_request(db: &Database, output: &mut impl Write) -> Outcome<()> {
    for line in io::stdin().lines() {
        writeln!(output, "{:.3}", milliseconds(QUERIES[query_number(line?.trim())? - 1], db))?;
        output.flush()?;
    }
    Ok(())
}

/// The three ways take turns, so that a slow spell of the machine falls on them all.
pub fn speedup(db: &Database, output: &mut impl Write) -> Outcome<()> {
    let (one, two) =
        (ThreadPoolBuilder::new().num_threads(1).build()?, ThreadPoolBuilder::new().num_threads(2).build()?);
    writeln!(output, "| Query | Sequential, ms | `par` on 1 thread | `par` on 2 threads | 2 threads against 1 |")?;
    writeln!(output, "| --- | ---: | ---: | ---: | ---: |")?;
    for (number, query) in parallel::QUERIES {
        let [mut sequential, mut on_one, mut on_two] = [f64::INFINITY; 3];
        for _ in 0..ROUNDS {
            sequential = sequential.min(milliseconds(QUERIES[number - 1], db));
            on_one = on_one.min(one.install(|| milliseconds(query, db)));
            on_two = on_two.min(two.install(|| milliseconds(query, db)));
        }
        let ratio = on_one / on_two;
        writeln!(output, "| {number} | {sequential:.1} | {on_one:.1} | {on_two:.1} | {ratio:.2} times as fast |")?;
    }
    Ok(())
}
