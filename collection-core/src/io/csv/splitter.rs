//! Finds where the cells of a row end. csv-core is the parser, and [`regular`] a shortcut that agrees with it.

use csv_core::{ReadFieldResult, ReaderBuilder};
use memchr::{memchr, memchr2};

use super::layout::Dialect;
use super::regular;
use crate::io::error::{BadRow, Problem, size};
use crate::io::lookahead::{Lookahead, Reach};

/// A row of more cells than this is no table, and its cells would take many times the memory of its text.
const MOST_CELLS: usize = 100_000;
/// A quoted cell that is longer than this is parsed again only when its text has doubled.
const LONG_CELL: usize = 1 << 12;

pub(super) const LITERAL_QUOTES: &str = "double each quote inside a quoted cell, or use `.literal_quotes()` if none is";

pub(super) fn as_separator(character: char) -> Option<u8> {
    u8::try_from(character).ok().filter(|byte| byte.is_ascii() && !b"\"\r\n".contains(byte))
}

pub(super) struct Splitter {
    pub(super) dialect: Dialect,
    /// It is built for the first row that needs it, since that takes as long as a few hundred rows.
    parser: Option<Box<csv_core::Reader>>,
    /// Of the last row's cells, from its start.
    ends: Vec<usize>,
    /// A cell of that row whose quotes do not pair up, and that has taken in later lines.
    pub(super) runaway: Option<usize>,
}

#[derive(Debug, PartialEq)]
pub(super) enum Split {
    Whole,
    /// The text has ended first. Its last cell has been given an end all the same.
    Unfinished {
        is_in_quotes: bool,
    },
    TooWide,
}

/// Why the end of a row was not found. The start of the next is then unknown, so the stream ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unsplit {
    TooWide,
    LongLine(usize),
    LongQuote(usize),
    Unclosed,
}

/// The text of a row, from its start, with the ends of its cells.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    text: &'a str,
    ends: &'a [usize],
    has_quoting: bool,
}

impl Splitter {
    pub(super) fn new(dialect: Dialect) -> Self {
        Self { dialect, parser: None, ends: Vec::new(), runaway: None }
    }

    /// The row that was split last, which starts `text`.
    #[inline]
    pub(super) fn row<'a>(&'a self, text: &'a str) -> Row<'a> {
        Row { text, ends: &self.ends, has_quoting: self.dialect.has_quoting }
    }

    /// How many bytes that row has before its line end.
    #[inline]
    pub(super) fn row_len(&self) -> usize {
        self.ends.last().copied().unwrap_or_default()
    }

    #[inline]
    pub(super) fn cell_count(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub(super) fn split(&mut self, text: &[u8]) -> Split {
        self.ends.clear();
        self.runaway = None;
        match regular::split(text, self.dialect, &mut self.ends) {
            Some(()) => Split::Whole,
            None => self.split_plainly(text),
        }
    }

    /// Splits the row at `start`, and reads on as far as that takes. Says whether there is one.
    pub(super) fn split_ahead(
        &mut self,
        input: &mut dyn Lookahead,
        start: usize,
        limit: usize,
    ) -> Result<bool, Unsplit> {
        let mut reach = None;
        loop {
            let text = input.ahead().as_bytes().get(start..).unwrap_or_default();
            // Where a row is both too long and too wide, which it is found to be must not depend on how much is read.
            let text = &text[..text.len().min(limit.saturating_add(1))];
            let is_in_quotes = match self.split(text) {
                Split::Whole => return Ok(true),
                Split::TooWide => return Err(Unsplit::TooWide),
                Split::Unfinished { is_in_quotes } => is_in_quotes,
            };
            match reach {
                _ if text.len() > limit && is_in_quotes => return Err(Unsplit::LongQuote(limit)),
                _ if text.len() > limit => return Err(Unsplit::LongLine(limit)),
                Some(Reach::End) if is_in_quotes => return Err(Unsplit::Unclosed),
                Some(Reach::End) => return Ok(!text.is_empty()),
                Some(Reach::Error) => return Ok(false),
                _ => {}
            }
            let from = if is_in_quotes && text.len() > LONG_CELL { 2 * text.len() } else { text.len() };
            reach = Some(input.line_end(start + from, start.saturating_add(limit)));
        }
    }

    #[inline(never)]
    fn split_plainly(&mut self, text: &[u8]) -> Split {
        let Dialect { separator, has_quoting } = self.dialect;
        let build = || Box::new(ReaderBuilder::new().delimiter(separator).quoting(has_quoting).build());
        let parser = self.parser.get_or_insert_with(build);
        parser.reset();
        // At the start of a row, it would pass over line ends and a byte-order mark.
        parser.read_field(&[separator], &mut [0]);
        self.ends.clear();
        let mut start = 0;
        while self.ends.len() < MOST_CELLS {
            // Past these, it sees the quote in `a, "b, c"`.
            start += text[start..].iter().take_while(|byte| is_padding(**byte) && **byte != separator).count();
            let (length, ending) = read_cell(parser, &text[start..]);
            let cell = &text[start..start + length];
            if memchr2(b'\n', b'\r', cell).is_some() && !ends_at_its_quote(cell) {
                self.runaway.get_or_insert(self.ends.len());
            }
            self.ends.push(start + length);
            match ending {
                Some(Ending::Separator) => start += length + 1,
                Some(Ending::Line) => return Split::Whole,
                None => return Split::Unfinished { is_in_quotes: read_cell(parser, b"\n").1.is_none() },
            }
        }
        Split::TooWide
    }
}

enum Ending {
    Separator,
    Line,
}

/// The length of the first cell as it is written. Most cells are never wanted, so the parser's copy is dropped.
fn read_cell(parser: &mut csv_core::Reader, text: &[u8]) -> (usize, Option<Ending>) {
    let (mut read, mut copy) = (0, [0; 64]);
    while read < text.len() {
        let (result, more, _) = parser.read_field(&text[read..], &mut copy);
        read += more;
        if let ReadFieldResult::Field { record_end } = result {
            return (read - 1, Some(if record_end { Ending::Line } else { Ending::Separator }));
        }
    }
    (read, None)
}

#[inline]
fn is_padding(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

/// Whether a cell that starts with a quote ends with the one that closes it.
fn ends_at_its_quote(cell: &[u8]) -> bool {
    let inside = cell.trim_ascii_end().get(1..).and_then(|opened| opened.strip_suffix(b"\""));
    inside.is_some_and(|inside| inside.chunk_by(u8::eq).all(|run| run[0] != b'"' || run.len() % 2 == 0))
}

impl<'a> Row<'a> {
    #[inline]
    pub(super) fn len(self) -> usize {
        self.ends.len()
    }

    /// Past the end of the row, cells are empty.
    #[inline(always)]
    fn padded(self, column: usize) -> &'a str {
        let Some(&end) = self.ends.get(column) else { return "" };
        &self.text[column.checked_sub(1).map_or(0, |before| self.ends[before] + 1)..end]
    }

    /// The cell as it is written, less the spaces around it.
    pub(super) fn written(self, column: usize) -> &'a str {
        trimmed(self.padded(column))
    }

    /// What the cell says, or `None` if its quotes do not pair up. Text that had doubled quotes is put in `room`.
    #[inline(always)]
    pub(super) fn cell(self, column: usize, room: &'a mut String) -> Option<&'a str> {
        let padded = self.padded(column);
        match padded.as_bytes() {
            // Spaces, tabs and quotes all come before this character.
            [edge, ..] | [.., edge] if *edge < b'#' => unquoted(padded, self.has_quoting, room),
            _ => Some(padded),
        }
    }

    /// What the cell says, or else how it is written.
    pub(super) fn shown(self, column: usize) -> String {
        self.cell(column, &mut String::new()).unwrap_or(self.written(column)).to_owned()
    }

    /// The number of cells up to the last that holds anything.
    pub(super) fn width(self) -> usize {
        (0..self.len()).rfind(|column| self.cell(*column, &mut String::new()) != Some("")).map_or(0, |last| last + 1)
    }
}

#[inline]
fn trimmed(cell: &str) -> &str {
    let start = cell.bytes().take_while(|byte| is_padding(*byte)).count();
    &cell[start..cell.len() - cell[start..].bytes().rev().take_while(|byte| is_padding(*byte)).count()]
}

fn unquoted<'a>(padded: &'a str, has_quoting: bool, room: &'a mut String) -> Option<&'a str> {
    let written = trimmed(padded);
    let Some(opened) = written.strip_prefix('"').filter(|_| has_quoting) else { return Some(written) };
    let mut rest = opened.strip_suffix('"')?;
    room.clear();
    while let Some(quote) = memchr(b'"', rest.as_bytes()) {
        room.push_str(&rest[..=quote]);
        rest = rest[quote + 1..].strip_prefix('"')?;
    }
    if room.is_empty() {
        return Some(rest);
    }
    room.push_str(rest);
    Some(room)
}

impl From<Unsplit> for Problem {
    fn from(unsplit: Unsplit) -> Self {
        let (cause, remedy) = match unsplit {
            Unsplit::LongLine(limit) => return Self::LongLine(limit),
            Unsplit::TooWide => (format!("the row has more cells than the limit of {MOST_CELLS}"), None),
            Unsplit::LongQuote(limit) => (
                format!("a quote in this row does not close within the limit of {}", size(limit)),
                Some("`.max_line_len(bytes)` sets another"),
            ),
            Unsplit::Unclosed => (
                "a quote in this row never closes".to_owned(),
                Some("close it, or use `.literal_quotes()` if no cell is quoted"),
            ),
        };
        BadRow { cause, remedy, ..BadRow::default() }.into()
    }
}

#[cfg(test)]
mod tests {
    use super::{Dialect, Split, Splitter, regular};

    #[test]
    fn the_shortcut_agrees_with_the_parser_wherever_it_answers() {
        const PARTS: [&str; 12] =
            ["a", "some longer text", ",", ",", ",\"", "\",", "\"\"", "\"", " ", "\n", "\r", ",\"a, b\nc\","];
        let (mut rng, mut answered, mut with_quotes) = (fastrand::Rng::with_seed(1), 0, 0);
        for has_quoting in [true, false] {
            let mut splitter = Splitter::new(Dialect { separator: b',', has_quoting });
            for _ in 0..20_000 {
                let mut text = "x".repeat(rng.usize(..70));
                text.extend((0..rng.usize(..12)).map(|_| PARTS[rng.usize(..PARTS.len())]));
                text += &format!("\n{:64}", "");
                let mut ends = Vec::new();
                if regular::split(text.as_bytes(), splitter.dialect, &mut ends).is_some() {
                    assert_eq!(splitter.split_plainly(text.as_bytes()), Split::Whole, "{text:?}");
                    assert_eq!((&splitter.ends, splitter.runaway), (&ends, None), "{text:?}");
                    answered += 1;
                    with_quotes += usize::from(has_quoting && text[..splitter.row_len()].contains('"'));
                }
            }
        }
        assert!(answered > 20_000 && with_quotes > 1000);
    }
}
