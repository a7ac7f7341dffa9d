//! Prints rows that name their parents as an indented tree.

#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use collection_core::json::{self, Value};
use collection_core::prelude::*;
use support::{Arguments, Field, Input, Outcome, print_lines, rows};

const USAGE: &str = "\
usage: outline [FILE] [--id PATH] [--parent PATH] [--label PATH] [--encoding NAME]

Prints the rows of FILE (JSON or JSON Lines; `-` for standard input; a sample if left out) as a tree.
The paths are `id`, `parent` and `name` unless given. A row without a label shows its id.";

struct Entry {
    id: String,
    parent: Option<String>,
    label: String,
}

fn run() -> Outcome<()> {
    let arguments: Arguments = Arguments::parse(USAGE, &["FILE"])?;
    let path = |option: &str, default: &str| Outcome::Ok(arguments.get::<Field>(option)?.unwrap_or(default.parse()?));
    let (id, parent, label) = (path("--id", "id")?, path("--parent", "parent")?, path("--label", "name")?);
    let [id_of, parent_of, label_of] = [&id, &parent, &label].map(|field| json::text(field.as_str()));
    let entry = |row: Outcome<Value>, number: usize| {
        let row = row?;
        let id = id_of(&row).ok_or_else(|| format!("row {number} has no `{id}`; --id names another path"))?;
        Outcome::Ok(Entry { parent: parent_of(&row), label: label_of(&row).unwrap_or_else(|| id.clone()), id })
    };

    let input = Input::open_or(include_str!("topics.jsonl"), &arguments)?;
    let entries = pipe!(input |> rows |> zip_with(1.., entry) |> try_to_vec?);
    if entries.len() > 1 && pipe!(&entries |> all(_.parent.is_none())) {
        eprintln!("outline: no row has a `{parent}`, so the tree is flat; --parent names another path");
    }
    pipe!(entries |> nest(_.id, _.parent)? |> pre_order |> outline("  ", _.label) |> print_lines)
}

fn main() -> ExitCode {
    support::exit(run())
}
