//! Rows from JSON Lines, which are streamed, or from a JSON document, which is read whole.

use std::iter::Peekable;

use collection_core::Either;
use collection_core::json::{self, Value, serde_json};
use collection_core::prelude::*;

use super::{Input, Outcome};

/// The objects of `input`. An error says on which line, or in which row of a document, it arose.
pub fn rows(input: Input) -> impl Iterator<Item = Outcome<Value>> {
    let name = input.name().to_owned();
    let mut lines = input.lines().peekable();
    let mut first_line = 1;
    while lines.next_if(|line| line.as_ref().is_ok_and(|line| is_blank(line))).is_some() {
        first_line += 1;
    }

    if matches!(lines.peek(), Some(Ok(line)) if opens_document(line)) {
        Either::Left(match document_rows(&name, first_line, lines) {
            Ok(rows) => rows.into_iter(),
            Err(error) => vec![Err(error)].into_iter(),
        })
    } else {
        Either::Right(pipe!(
            lines
            |> zip(first_line..)
            |> filter_map(move |(line, number)| match line {
                Ok(line) if is_blank(&line) => None,
                line => Some(line.and_then(|line| line_row(&name, number, &line))),
            })
        ))
    }
}

fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}

/// A line of JSON Lines is a whole object, so it neither starts a list nor leaves a bracket open at its end.
fn opens_document(line: &str) -> bool {
    line.trim_start().starts_with('[') || line.trim_end().ends_with(['{', '['])
}

fn line_row(name: &str, number: usize, line: &str) -> Outcome<Value> {
    let row = serde_json::from_str(line).map_err(|error| bad_json(name, number, line, &error))?;
    object(row, format_args!("{name}: line {number}"))
}

fn document_rows(
    name: &str,
    first_line: usize,
    lines: impl Iterator<Item = Outcome<String>>,
) -> Outcome<Vec<Outcome<Value>>> {
    let text = pipe!(lines |> try_through(unlines)?);
    let values = pipe!(serde_json::Deserializer::from_str(&text).into_iter() |> try_to_vec)
        .map_err(|error| bad_json(name, first_line, &text, &error))?;
    Ok(pipe!(
        values
        |> json::flatten_depth(1)
        |> zip_with(1.., |row, number| object(row, format_args!("{name}: row {number}")))
        |> to_vec
    ))
}

fn object(row: Value, place: std::fmt::Arguments<'_>) -> Outcome<Value> {
    if row.is_object() { Ok(row) } else { Err(format!("{place}: a row must be a JSON object").into()) }
}

/// The parser counts lines from the start of `text`, which is `first_line` of the input.
fn bad_json(name: &str, first_line: usize, text: &str, error: &serde_json::Error) -> String {
    let message = error.to_string();
    let cause: &str = message.rsplit_once(" at line ").map_or(&message, |(cause, _): (&str, &str)| cause);
    let (lines_above, column) = (error.line().saturating_sub(1), error.column());
    let line = text.lines().nth(lines_above).unwrap_or_default();
    let is_boundary = |index: &usize| line.is_char_boundary(*index);
    let start = (0..=column.saturating_sub(12)).rfind(is_boundary).unwrap_or(0);
    let near = &line[start..(column + 12..line.len()).find(is_boundary).unwrap_or(line.len())];
    format!("{name}: line {}, column {column}: bad JSON near `{near}`: {cause}", first_line + lines_above)
}
