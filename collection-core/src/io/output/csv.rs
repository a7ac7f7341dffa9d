//! Rows as CSV.

use std::io::{self, Write};
use std::path::Path;

use serde::Serialize;

use super::columns::Column;
use super::flattening::{Lists, add_row};
use super::replacing::replace;
use super::sheet::{Cell, Kind, Sheet};
use super::{BATCH_LEN, unwritable};
use crate::io::DEFAULT_LIMIT;

/// Writes a header and the rows to a CSV file, and returns the number of rows. An old file is replaced only once all is
/// written.
///
/// ```no_run
/// # use collection_core::{agg, io, prelude::*};
/// let sales = [("dock", 30), ("mill", 10), ("dock", 50)];
/// pipe!(sales |> aggregate_by({ shop: _.0 }, { cents: agg::sum(_.1) }) |> io::write_csv("takings.csv")?);
/// # Ok::<(), io::Error>(())
/// ```
///
/// It is exact: [`read_csv`](crate::io::read_csv) gets back what was written. For a file that a spreadsheet is to open,
/// use [`write_excel_csv`].
#[doc(alias = "to_csv")]
pub fn write_csv<I: IntoIterator<Item: Serialize>>(path: impl AsRef<Path>, rows: I) -> io::Result<usize> {
    replace(path.as_ref(), |file| csv_to(file, rows))
}

/// Writes a header and the rows as [`write_csv`] does, to a writer that needs no buffer.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let mut text = Vec::new();
/// pipe!([("dock, east", 30)] |> map({ shop: _.0, cents: _.1 }) |> io::csv_to(&mut text)?);
/// assert_eq!(text, b"shop,cents\n\"dock, east\",30\n");
/// # Ok::<(), io::Error>(())
/// ```
pub fn csv_to<I: IntoIterator<Item: Serialize>>(mut writer: impl Write, rows: I) -> io::Result<usize> {
    Writer::new(&mut writer, Audience::Program).write(rows)
}

/// Writes a CSV file for a spreadsheet: with a byte-order mark, and a `'` before text that it would run as a formula.
///
/// ```no_run
/// # use collection_core::{io, prelude::*};
/// pipe!(["=1+1", "café"] |> map({ remark: _ }) |> io::write_excel_csv("remarks.csv")?);
/// # Ok::<(), io::Error>(())
/// ```
///
/// Otherwise it is like [`write_csv`].
pub fn write_excel_csv<I: IntoIterator<Item: Serialize>>(path: impl AsRef<Path>, rows: I) -> io::Result<usize> {
    replace(path.as_ref(), |file| excel_csv_to(file, rows))
}

/// Writes a header and the rows as [`write_excel_csv`] does, to a writer that needs no buffer.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let mut text = Vec::new();
/// pipe!([("=1+1", -2)] |> map({ remark: _.0, change: _.1 }) |> io::excel_csv_to(&mut text)?);
/// assert_eq!(text, "\u{feff}remark,change\r\n'=1+1,-2\r\n".as_bytes());
/// # Ok::<(), io::Error>(())
/// ```
pub fn excel_csv_to<I: IntoIterator<Item: Serialize>>(mut writer: impl Write, rows: I) -> io::Result<usize> {
    Writer::new(&mut writer, Audience::Spreadsheet).write(rows)
}

#[derive(Clone, Copy, PartialEq)]
enum Audience {
    Program,
    Spreadsheet,
}

struct Writer<'a> {
    output: &'a mut dyn Write,
    audience: Audience,
    sheet: Sheet,
    /// Those of the header, once it is written.
    columns: Option<Vec<Column>>,
    /// The sheet is not looked at again until it holds this much.
    next_look: usize,
    count: usize,
}

impl<'a> Writer<'a> {
    fn new(output: &'a mut dyn Write, audience: Audience) -> Self {
        Self { output, audience, sheet: Sheet::default(), columns: None, next_look: BATCH_LEN, count: 0 }
    }

    fn write(mut self, rows: impl IntoIterator<Item: Serialize>) -> io::Result<usize> {
        for row in rows {
            add_row(&mut self.sheet, &row, Lists::Refused).map_err(|cause| unwritable(self.count, cause))?;
            self.count += 1;
            if self.sheet.held_bytes() >= self.next_look {
                self.print_unless_early()?;
            }
        }
        self.print()?;
        self.output.flush().map(|()| self.count)
    }

    /// The header has to name every column, so rows wait while a later one may still bring another.
    fn print_unless_early(&mut self) -> io::Result<()> {
        let (sheet, held) = (&self.sheet, self.sheet.held_bytes());
        let may_widen = sheet.has_map || held < DEFAULT_LIMIT && (sheet.has_list || sheet.columns.has_unknown());
        if self.columns.is_none() && may_widen {
            self.next_look = held + BATCH_LEN;
            return Ok(());
        }
        self.next_look = BATCH_LEN;
        self.print()
    }

    fn print(&mut self) -> io::Result<()> {
        let (columns, mut text) = (self.sheet.columns.in_order(), String::new());
        match &self.columns {
            None => {
                text.extend((self.audience == Audience::Spreadsheet).then_some('\u{feff}'));
                let names = columns.iter().map(|column| Some(Cell { text: &column.name, kind: Kind::Text }));
                if self.count > 0 {
                    self.audience.print_row(&Vec::from_iter(names), &mut text);
                }
            }
            Some(header) => {
                let is_known = |column: &&Column| header.iter().any(|known| known.node == column.node);
                if let Some(late) = columns.iter().find(|column| !is_known(column)) {
                    let cause = format!("the column {:?} has appeared after the header was written", late.name);
                    return Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
                }
            }
        }
        let header = self.columns.get_or_insert(columns);
        self.sheet.for_each_row(header, |row| self.audience.print_row(row, &mut text));
        self.sheet.clear();
        self.output.write_all(text.as_bytes())
    }
}

impl Audience {
    fn print_row(self, row: &[Option<Cell<'_>>], text: &mut String) {
        // A row of separators alone would be skipped as blank.
        if row.iter().all(Option::is_none) {
            text.push_str("\"\"");
        }
        for (place, cell) in row.iter().enumerate() {
            text.extend((place > 0).then_some(','));
            match cell {
                Some(Cell { text: value, kind: Kind::Text }) => self.print_text(value, text),
                Some(Cell { text: value, .. }) => text.push_str(value),
                None => {}
            }
        }
        text.push_str(if self == Self::Spreadsheet { "\r\n" } else { "\n" });
    }

    fn print_text(self, value: &str, text: &mut String) {
        let guard = if self == Self::Spreadsheet && is_formula(value) { "'" } else { "" };
        // A reader that has to find the separator, as ours and spreadsheets do, might take any of these for it.
        let has_special = value.bytes().any(|byte| b",;\t|\"\r\n".contains(&byte));
        if has_special || value.is_empty() || value.starts_with([' ', '\u{feff}']) || value.ends_with(' ') {
            text.extend(["\"", guard, &value.replace('"', "\"\""), "\""]);
        } else {
            text.extend([guard, value]);
        }
    }
}

/// Spreadsheets pass over white space first, and in some languages take the wide forms of the signs too.
fn is_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r', '\n']) || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}
