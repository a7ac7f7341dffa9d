//! Questions about files, for `files.py` to time.
//!
//! For each line of input, such as `load` or `par load`, it prints the seconds that the question took, the number of
//! rows in its answer, and their checksum.

use std::time::Instant;

use collection_core::{Map, agg, io, par, prelude::*};
use serde::Deserialize;

#[derive(Deserialize)]
struct Two {
    id1: String,
    v1: i64,
}

#[derive(Deserialize)]
struct Three {
    id3: String,
    v1: i64,
    v3: f64,
}

#[derive(Deserialize)]
struct Numbers {
    v2: i64,
    v3: f64,
}

#[derive(Deserialize)]
struct Note {
    id1: String,
    note: String,
    v1: i64,
}

#[derive(Deserialize)]
#[expect(dead_code, reason = "the question is how long they take to load")]
struct Row {
    id1: String,
    id2: String,
    id3: String,
    id4: u32,
    id5: u32,
    id6: u32,
    v1: i64,
    v2: i64,
    v3: f64,
}

/// Neither taking the numbers from the result nor dropping it is timed.
fn answer<R>(query: impl FnOnce() -> io::Result<R>, numbers: fn(R) -> Vec<f64>) -> io::Result<()> {
    let start = Instant::now();
    let (result, seconds) = (query()?, start.elapsed().as_secs_f64());
    let numbers = numbers(result);
    println!("{seconds} {} {}", numbers.len(), sum(&numbers));
    Ok(())
}

fn totals(by_key: Map<String, i64>) -> Vec<f64> {
    pipe!(by_key |> map(_.1 as f64) |> to_vec)
}

fn sums_and_means(by_key: Map<String, (i64, Option<f64>)>) -> Vec<f64> {
    pipe!(by_key |> values |> map(_.0 as f64 + _.1.unwrap_or_default()) |> to_vec)
}

fn each_v1(rows: Vec<Row>) -> Vec<f64> {
    pipe!(rows |> map(_.v1 as f64) |> to_vec)
}

fn sequential(question: &str) -> io::Result<()> {
    match question {
        "two_columns" => {
            answer(|| pipe!("x.csv" |> io::read_csv::<Two> |> try_through(aggregate_by(_.id1, agg::sum(_.v1)))), totals)
        }
        "many_keys" => answer(
            || {
                pipe!(
                    "x.csv"
                    |> io::read_csv::<Three>
                    |> try_through(aggregate_by(_.id3, (agg::sum(_.v1), agg::mean(_.v3))))
                )
            },
            sums_and_means,
        ),
        "top_ten" => answer(
            || {
                pipe!(
                    "x.csv"
                    |> io::read_csv::<Numbers>
                    |> try_through(filter(_.v2 > 7) |> aggregate(agg::largest(10, _.v3)))
                )
            },
            id,
        ),
        "quoted" => answer(
            || {
                pipe!(
                    "notes.csv"
                    |> io::read_csv::<Note>
                    |> try_through(filter(_.note.contains("line")) |> aggregate_by(_.id1, agg::sum(_.v1)))
                )
            },
            totals,
        ),
        "json_lines" => answer(
            || pipe!("x.jsonl" |> io::read_json_lines::<Two> |> try_through(aggregate_by(_.id1, agg::sum(_.v1)))),
            totals,
        ),
        "load" => answer(|| pipe!("x.csv" |> io::read_csv::<Row> |> try_through(to_vec)), each_v1),
        _ => Err(io::Error::other(format!("there is no question `{question}`"))),
    }
}

fn parallel(question: &str) -> io::Result<()> {
    match question {
        "two_columns" => answer(
            || pipe!("x.csv" |> par::read_csv::<Two> |> par::try_through(par::aggregate_by(_.id1, agg::sum(_.v1)))),
            totals,
        ),
        "many_keys" => answer(
            || {
                pipe!(
                    "x.csv"
                    |> par::read_csv::<Three>
                    |> par::try_through(par::aggregate_by(_.id3, (agg::sum(_.v1), agg::mean(_.v3))))
                )
            },
            sums_and_means,
        ),
        "top_ten" => answer(
            || {
                pipe!(
                    "x.csv"
                    |> par::read_csv::<Numbers>
                    |> par::try_through(par::filter(_.v2 > 7) |> par::aggregate(agg::largest(10, _.v3)))
                )
            },
            id,
        ),
        "quoted" => answer(
            || {
                pipe!(
                    "notes.csv"
                    |> par::read_csv::<Note>
                    |> par::try_through(
                        par::filter(_.note.contains("line")) |> par::aggregate_by(_.id1, agg::sum(_.v1)),
                    )
                )
            },
            totals,
        ),
        "json_lines" => answer(
            || {
                pipe!(
                    "x.jsonl"
                    |> par::read_json_lines::<Two>
                    |> par::try_through(par::aggregate_by(_.id1, agg::sum(_.v1)))
                )
            },
            totals,
        ),
        "load" => answer(|| pipe!("x.csv" |> par::read_csv::<Row> |> par::try_through(par::to_vec)), each_v1),
        _ => Err(io::Error::other(format!("there is no question `{question}`"))),
    }
}

fn main() -> io::Result<()> {
    for line in std::io::stdin().lines() {
        let line = line?;
        line.strip_prefix("par ").map_or_else(|| sequential(&line), parallel)?;
    }
    Ok(())
}
