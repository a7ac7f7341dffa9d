//! Rows as a table for a terminal.

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use super::columns::ROW;
use super::flattening::{Lists, add_row};
use super::sheet::{Cell, Kind, Sheet};
use crate::io::printable::excerpt;

/// Returns the rows as a table, with the columns that [`write_csv`](crate::io::write_csv) would give them.
///
/// ```
/// # use collection_core::{agg, io, prelude::*};
/// let sales = [("dock", 30), ("mill", 5), ("dock", 90)];
/// let table = pipe!(sales |> aggregate_by({ shop: _.0 }, { cents: agg::sum(_.1) }) |> io::to_table);
/// assert_eq!(table, "\
/// shop  cents
/// ----  -----
/// dock    120
/// mill      5");
/// ```
///
/// Numbers stand to the right, and control characters are escaped. The last line has no line end, and no rows give no
/// text. A row that cannot be serialised shows the error.
#[doc(alias("show", "tabulate"))]
pub fn to_table<I: IntoIterator<Item: Serialize>>(rows: I) -> String {
    let (mut sheet, mut is_empty) = (Sheet::default(), true);
    for row in rows {
        is_empty = false;
        if let Err(cause) = add_row(&mut sheet, &row, Lists::Joined) {
            sheet.push(ROW, format_args!("error: {cause}"), Kind::Text);
            sheet.end_row();
        }
    }
    if is_empty { String::new() } else { laid_out(&sheet) }
}

fn laid_out(sheet: &Sheet) -> String {
    let (columns, shown) = (sheet.columns.in_order(), |text: &str| excerpt(text, usize::MAX));
    let mut rows = vec![Vec::from_iter(columns.iter().map(|column| shown(&column.name)))];
    let mut are_numbers = vec![true; columns.len()];
    sheet.for_each_row(&columns, |row| {
        are_numbers.iter_mut().zip(row).for_each(|(is_number, cell)| *is_number &= cell.is_none_or(looks_like_number));
        rows.push(row.iter().map(|cell| cell.map_or_else(String::new, |cell| shown(cell.text))).collect());
    });
    let widest = |place: usize| rows.iter().map(|row| row[place].width()).max().unwrap_or_default();
    let widths = Vec::from_iter((0..columns.len()).map(widest));
    rows.insert(1, widths.iter().map(|width| "-".repeat(*width)).collect());

    let padded = |((text, width), is_number): ((&String, &usize), &bool)| {
        let padding = " ".repeat(width - text.width());
        if *is_number { padding + text } else { text.clone() + &padding }
    };
    let line = |row: &Vec<String>| Vec::from_iter(row.iter().zip(&widths).zip(&are_numbers).map(padded)).join("  ");
    Vec::from_iter(rows.iter().map(|row| line(row).trim_end_matches(' ').to_owned())).join("\n")
}

/// Decimal types serialise as text.
fn looks_like_number(cell: Cell<'_>) -> bool {
    cell.kind == Kind::Number || cell.text.contains('.') && cell.text.parse::<f64>().is_ok()
}
