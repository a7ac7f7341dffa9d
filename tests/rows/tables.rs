//! Rows for a terminal.

use collection_core::{Map, agg, io, prelude::*};

fn lines_of(table: String) -> Vec<String> {
    pipe!(table |> lines |> map(_.to_owned()) |> to_vec)
}

#[test]
fn wide_characters_line_up_and_numbers_stand_to_the_right() {
    let rows = [("東京", Some(1200)), ("Oslo", None), ("e\u{301}", Some(-3))];
    assert_eq!(
        pipe!(rows |> map({ city: _.0, n: _.1, ok: true }) |> io::to_table |> lines_of),
        ["city     n  ok", "----  ----  ----", "東京  1200  true", "Oslo        true", "e\u{301}       -3  true"]
    );
}

#[test]
fn control_characters_are_escaped_in_cells_and_names() {
    let table = io::to_table([Map::from_iter([("\r", "a\n\u{1b}[2J\u{202e}\u{9b}")])]);
    assert_eq!(lines_of(table)[..], [r"\r", &"-".repeat(26), r"a\n\u{1b}[2J\u{202e}\u{9b}"]);
}

#[test]
fn a_list_is_one_cell() {
    let table = pipe!(1..=3 |> aggregate_by({ odd: _ % 2 == 1 }, { all: agg::list(_) }) |> io::to_table);
    assert_eq!(lines_of(table)[2..], ["true   [1, 3]", "false  [2]"]);
}

#[test]
fn no_rows_give_no_text_and_a_bad_row_shows_why() {
    assert_eq!(io::to_table([0; 0]), "");
    assert!(io::to_table([Map::from_iter([(None, 1), (Some(""), 2)])]).contains("error: two keys"));
}
