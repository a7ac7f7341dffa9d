//! The prelude and the manual's tables follow from the library's source.
//! `UPDATE_EXPECT=1 cargo test --test generated` rewrites them.

mod exports;
mod markdown;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use expect_test::expect_file;
use itertools::Itertools;

use crate::exports::{Function, Module};

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// Compares the part of a page that lies between its two markers.
fn expect_in_page(name: &str, generated: &str) {
    const START: &str = "<!-- From the doc comments, by `UPDATE_EXPECT=1 cargo test --test generated`. -->\n";
    const END: &str = "<!-- End of the generated part. -->\n";
    let page = fs::read_to_string(path(name)).unwrap().replace("\r\n", "\n");
    let (before, rest) = page.split_once(START).expect("the page has lost its first marker");
    let (_, after) = rest.split_once(END).expect("the page has lost its second marker");
    expect_file![path(name)].assert_eq(&format!("{before}{START}\n{generated}\n{END}{after}"));
}

#[test]
fn the_prelude_has_the_functions_of_every_family() {
    let mut source =
        "//! The functions of every family. They are named, since a glob would bring the families' types too.\n\
                      //!\n\
                      //! Written by `UPDATE_EXPECT=1 cargo test --test generated`.\n"
            .to_owned();
    for family in exports::families() {
        let by_gates = family.functions.iter().into_group_map_by(|function| &function.gates);
        for (gates, functions) in BTreeMap::from_iter(by_gates) {
            source.extend(gates.iter().map(|gate| format!("#[cfg({gate})]")));
            let names = functions.iter().map(|function| &function.name).sorted().join(", ");
            source += &format!("pub use crate::{}::{{{names}}};", family.name);
        }
    }
    let source = prettyplease::unparse(&syn::parse_file(&source).unwrap());
    expect_file![path("collection-core/src/prelude/operations.rs")].assert_eq(&source);
}

#[test]
fn the_operations_page_has_a_table_for_every_family() {
    let row = |function: &Function| {
        let paragraphs = markdown::paragraphs(&function.docs);
        let (summary, notes) = paragraphs.split_first().expect("an operation has a doc comment");
        [format!("`{}`", function.call()), summary.clone(), notes.join(" ")]
    };
    let section = |family: Module| {
        let title = family.name[..1].to_uppercase() + &family.name[1..].replace('_', " ");
        let introduction = markdown::paragraphs(&family.docs).join(" ");
        let table = markdown::table(["Operation", "What it does", "Cost and edges"], family.functions.iter().map(row));
        format!("## {title}\n\n{}\n\n{table}", textwrap::fill(&introduction, 120))
    };
    expect_in_page("docs/operations.md", &exports::families().into_iter().map(section).join("\n"));
}

#[test]
fn the_migration_page_has_a_row_for_every_alias() {
    let in_prelude = exports::families().into_iter().flat_map(|family| family.functions).collect_vec();
    let mut calls = in_prelude.iter().map(|function| (function.aliases.clone(), function.call())).collect_vec();
    for Module { name, functions, .. } in exports::other_modules() {
        calls.extend(
            functions.iter().map(|function| (function.aliases.clone(), format!("{name}::{}", function.call()))),
        );
    }
    let by_alias = calls.iter().flat_map(|(aliases, call)| aliases.iter().map(move |alias| (alias, call)));
    let row = |(alias, calls): (&String, Vec<&String>)| {
        let namesake = in_prelude.iter().find(|function| function.name == *alias);
        [
            format!("`{alias}`"),
            calls.iter().map(|call| format!("`{call}`")).join(", "),
            namesake.map(|function| format!("`{}`", function.call())).unwrap_or_default(),
        ]
    };
    let rows = by_alias.into_group_map().into_iter().sorted_by_key(|(alias, _)| (alias.to_lowercase(), *alias));
    expect_in_page("docs/migration.md", &markdown::table(["Their name", "Here", "Ours of that name"], rows.map(row)));
}
