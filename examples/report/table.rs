//! Cells laid out in columns.

use collection_core::prelude::*;
use unicode_width::UnicodeWidthStr;

/// The lines of a table whose first column is text, set left, and whose others are numbers, set right.
pub fn table(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| pipe!(rows |> map(_[column].width()) |> max).unwrap_or(0);
    let widths = pipe!(0..rows.first().map_or(0, Vec::len) |> map(width) |> to_vec);
    pipe!(rows |> map(line(&widths)) |> to_vec)
}

#[curry]
fn line(widths: &[usize], cells: &[String]) -> String {
    pipe!(cells |> enumerate |> zip_with(widths, padded) |> join("  "))
}

fn padded((column, cell): (usize, &String), width: &usize) -> String {
    let padding = " ".repeat(width - cell.width());
    if column == 0 { format!("{cell}{padding}") } else { format!("{padding}{cell}") }
}
