//! Filters, groups, averages and ranks rows of JSON or CSV, and prints a table.

mod condition;
mod source;
#[path = "../support/mod.rs"]
mod support;
mod table;

use std::process::ExitCode;

use collection_core::json::{self, Value};
use collection_core::{Map, prelude::*};
use condition::Condition;
use source::json_or_csv;
use support::{Arguments, Field, Input, Outcome, print_lines};
use table::table;
use unicode_normalization::UnicodeNormalization;

const USAGE: &str = "\
usage: report [FILE] [--where CONDITION]... [--group PATH] [--average PATH] [--top N] [--encoding NAME] \
[--separator CHARACTER] [--decimal-mark CHARACTER]

Reads rows from FILE (CSV, JSON or JSON Lines; `-` for standard input; a sample if left out), keeps those that meet every
CONDITION, groups them, and ranks the groups by their average, or without --average by their number of rows.
A PATH is like customer.city or items.0.price, and a CONDITION like paid=true, 'total>=100' or 'tags.*=gift'.";

/// For each value of the grouping field, what each of its rows has to average.
type Groups = Map<Option<String>, Vec<Option<f64>>>;

struct Query {
    conditions: Vec<Condition>,
    group: Option<Field>,
    average: Option<Field>,
}

struct Summary {
    name: Option<String>,
    rows: usize,
    average: Option<f64>,
}

/// Texts that look alike count as the same: spaces around them and the way accents are written make no difference.
fn tidy(text: &str) -> String {
    text.trim().nfc().collect()
}

#[curry]
fn groups(query: &Query, rows: impl Iterator<Item = Value>) -> Groups {
    let text_of = query.group.as_ref().map(|field| json::text(field.as_str()));
    let number_of = query.average.as_ref().map(|field| json::number(field.as_str()));
    pipe!(
        rows
        |> filter(|row| pipe!(&query.conditions |> all(_.holds(row))))
        |> associate(|row| Some(tidy(&text_of.as_ref()?(row)?)), |row| number_of.as_ref()?(&row))
        |> group_pairs
    )
}

fn summary((name, numbers): (Option<String>, Vec<Option<f64>>)) -> Summary {
    Summary { name, rows: numbers.len(), average: pipe!(numbers |> flatten |> mean) }
}

impl Query {
    /// A path that no row has is most likely misspelt, and an average that leaves rows out should say so.
    fn check(&self, groups: &Groups) -> Outcome<()> {
        if groups.is_empty() && !self.conditions.is_empty() {
            eprintln!("report: no row meets the conditions");
        }
        if let Some(field) = &self.group
            && groups.keys().eq([&None])
        {
            return Err(format!("no row has a string, number or boolean at `{field}`").into());
        }
        let (missing, rows) = (
            pipe!(groups |> values |> flatten |> filter(_.is_none()) |> count),
            pipe!(groups |> values |> map(_.len()) |> sum),
        );
        match &self.average {
            Some(field) if missing > 0 && missing == rows => {
                return Err(format!("no row has a number at `{field}`").into());
            }
            Some(field) if missing > 0 => {
                eprintln!("report: the averages leave out {missing} of {rows} rows, for want of a number at `{field}`")
            }
            _ => {}
        }
        Ok(())
    }

    fn heading(&self) -> Vec<String> {
        let group = self.group.as_ref().map_or("group".to_owned(), Field::to_string);
        let average = self.average.as_ref().map(|field| format!("average {field}"));
        pipe!([group, "rows".to_owned()] |> append_all(average) |> to_vec)
    }

    fn cells(&self, summary: Summary) -> Vec<String> {
        let unnamed = if self.group.is_some() { "(none)" } else { "(all)" };
        let name = summary.name.map_or(unnamed.to_owned(), |name| name.replace(char::is_control, " "));
        let average = summary.average.map_or("-".to_owned(), |average| format!("{average:.2}"));
        pipe!([name, summary.rows.to_string()] |> append_all(self.average.is_some().then_some(average)) |> to_vec)
    }
}

fn run() -> Outcome<()> {
    let arguments: Arguments = Arguments::parse(USAGE, &["FILE"])?;
    let top = arguments.whole_number("--top")?.unwrap_or(usize::MAX);
    let mut query = Query {
        conditions: arguments.all("--where")?,
        group: arguments.get("--group")?,
        average: arguments.get("--average")?,
    };
    if arguments.path("FILE").is_none() {
        query.group.get_or_insert("customer.city".parse()?);
        query.average.get_or_insert("total".parse()?);
    }

    let input = Input::open_or(include_str!("orders.jsonl"), &arguments)?;
    let groups = pipe!(json_or_csv(input, &arguments)? |> try_through(groups(&query))?);
    query.check(&groups)?;
    pipe!(
        groups
        |> map(summary)
        |> sort_by_desc((_.average, _.rows))
        |> take(top)
        |> map(query.cells(_))
        |> prepend(query.heading())
        |> to_vec
        |> table(&_)
        |> print_lines
    )
}

fn main() -> ExitCode {
    support::exit(run())
}
