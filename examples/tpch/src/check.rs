//! Comparing the results at scale 1 with the answers that `tpchgen` publishes.

use std::io::Write;

use collection_core::prelude::*;
use tpchgen::q_and_a::answers_sf1;

use crate::Outcome;
use crate::data::Database;
use crate::queries::{QUERIES, parallel};
use crate::row::Row;

pub fn check(output: &mut impl Write) -> Outcome<()> {
    let db = Database::generate(1.0);
    let mut matching = 0;
    for (number, query) in (1..).zip(QUERIES) {
        let in_parallel = pipe!(parallel::QUERIES |> filter(_.0 == number) |> values);
        let verdict = pipe!(in_parallel |> prepend(query) |> map(|query| compare(number, &query(&db))) |> .collect());
        match verdict {
            Ok(()) => matching += 1,
            Err::<_, String>(difference) => writeln!(output, "query {number}: {difference}")?,
        }
    }
    writeln!(output, "{matching} of {} match", QUERIES.len())?;
    if matching == QUERIES.len() { Ok(()) } else { Err("some results differ from the published answers".into()) }
}

fn compare(number: usize, rows: &[Row]) -> Result<(), String> {
    let answer = answers_sf1::answer(number as i32).ok_or("there is no published answer")?;
    let published = pipe!(answer.trim() |> lines |> skip(1) |> map(_.split('|').map(str::trim).collect::<Vec<_>>()));
    for (index, pair) in pipe!(rows |> zip_longest(published) |> enumerate) {
        match pair {
            (Some(row), Some(published)) if as_published(number, row) == published => {}
            (row, published) => return Err(format!("row {} is {row:?}, and not {published:?}", index + 1)),
        }
    }
    Ok(())
}

/// The row with the known flaws of the published text.
fn as_published(number: usize, row: &Row) -> Vec<&str> {
    let mut cells = pipe!(row |> map(_.trim()) |> to_vec);
    match (number, cells.as_mut_slice()) {
        // The exact sum is 42698382.855. The other two halves of a cent in this answer are rounded up there.
        (9, ["MOROCCO", "1997", profit @ "42698382.86"]) => *profit = "42698382.85",
        // The last two digits of each key are cut off there.
        (11, [part, _]) => *part = &part[..part.len().saturating_sub(2)],
        // The exact quotient is 2438842.38 / 7, which DuckDB also gives.
        (17, [yearly @ "348406.05"]) => *yearly = "348406.02",
        _ => {}
    }
    cells
}
