//! Finds the header and the separator. It reads ahead for that, and consumes nothing.

use std::ops::Range;

use super::layout::{Dialect, Layout, Options, listed};
use super::names;
use super::shape::Shape;
use super::splitter::{Splitter, Unsplit, as_separator};
use crate::io::DEFAULT_LIMIT;
use crate::io::error::{BadRow, Problem};
use crate::io::lookahead::{Lookahead, Reach};

const SEPARATORS: [u8; 4] = *b",;\t|";
/// The header is among so many lines.
const FIRST_LINES: usize = 100;
/// A title may open a quote and not close it. So a header goes on past its first line for this many bytes at most.
const LONGEST_OVERHANG: usize = 1 << 16;
/// Where there are no names to look for, so many rows have a say in the separator.
const COMPARED_ROWS: usize = 20;

/// One way to read a row as the header.
pub(super) struct Header {
    pub(super) layout: Layout,
    /// Where it lies in the text, with its line end. Without a header, that is an empty place before the first row.
    pub(super) place: Range<usize>,
    cells: usize,
}

/// A problem, after the offset at which it arose.
type Refusal = (usize, Problem);

/// Gives `None` for a text that has no rows, or that an error cuts short before the header.
pub(super) fn find(input: &mut dyn Lookahead, shape: Shape, options: Options) -> Result<Option<Header>, Refusal> {
    let mut search = Search { input, shape, options, splitters: Vec::new(), next: 0, lines_left: FIRST_LINES };
    let Some(first) = search.next_line()? else { return Ok(None) };
    let announced = announced_separator(&search.input.ahead()[first]);
    if announced.is_none() {
        (search.next, search.lines_left) = (0, FIRST_LINES);
    }
    let separators = options.separator.or(announced).map_or(SEPARATORS.to_vec(), |separator| vec![separator]);
    let has_quoting = !options.has_literal_quotes;
    search.splitters.extend(separators.into_iter().map(|separator| Splitter::new(Dialect { separator, has_quoting })));
    let found = match shape {
        Shape::Struct(fields) if options.has_header != Some(false) => search.by_names(fields)?,
        _ => search.first_row()?,
    };
    found.map(|header| header.checked(options)).transpose()
}

/// Excel's `sep=;`, which a spreadsheet may have quoted or padded since.
fn announced_separator(line: &str) -> Option<u8> {
    let (word, rest) = line.trim_start_matches('"').split_at_checked("sep=".len())?;
    let is_announcement = word.eq_ignore_ascii_case("sep=") && !rest.contains(char::is_alphanumeric);
    as_separator(rest.chars().next().filter(|_| is_announcement)?)
}

impl Header {
    fn checked(mut self, options: Options) -> Result<Self, Refusal> {
        let Self { layout, place, .. } = &mut self;
        if options.has_header == Some(false) {
            (layout.names, place.end) = (Vec::new(), place.start);
        }
        let doubled = match layout.shape {
            Shape::Map => names::doubled_name(&layout.names),
            _ => names::doubled_field(&layout.names, &layout.fields),
        };
        match doubled {
            Some(name) => Err((place.start, layout.complaint(format_args!("the column `{name}` is doubled")).into())),
            None => Ok(self),
        }
    }

    fn is_blank(&self) -> bool {
        self.layout.names.is_empty()
    }
}

struct Search<'a> {
    input: &'a mut dyn Lookahead,
    shape: Shape,
    options: Options,
    /// One for each separator that it may be.
    splitters: Vec<Splitter>,
    /// Where the next line starts.
    next: usize,
    lines_left: usize,
}

impl Search<'_> {
    /// Without its line end.
    fn next_line(&mut self) -> Result<Option<Range<usize>>, Refusal> {
        // All the lines are held, so together they have a limit too.
        while self.lines_left > 0 && self.next <= DEFAULT_LIMIT {
            let start = self.next;
            let end = match self.input.line_end(start, start.saturating_add(self.options.limit)) {
                Reach::LineEnd(end) => end,
                Reach::End if start < self.input.ahead().len() => self.input.ahead().len(),
                Reach::End | Reach::Error => break,
                Reach::Limit => return Err((start, Problem::LongLine(self.options.limit))),
            };
            self.next = end + 1;
            if !(start == end && start > 0 && self.input.ahead().as_bytes()[start - 1..=end] == *b"\r\n") {
                self.lines_left -= 1;
                return Ok(Some(start..end));
            }
        }
        Ok(None)
    }

    /// The row at `start` as each separator splits it, and why some do not.
    fn readings(&mut self, start: usize, limit: usize) -> (Vec<Header>, Vec<Unsplit>) {
        let (mut headers, mut failures) = (Vec::new(), Vec::new());
        for splitter in &mut self.splitters {
            if !splitter.split_ahead(self.input, start, limit).inspect_err(|why| failures.push(*why)).unwrap_or(false) {
                continue;
            }
            let text = self.input.ahead();
            let row = splitter.row(&text[start..]);
            let names = Vec::from_iter((0..row.width()).map(|column| row.shown(column)));
            let quotes_all = (0..names.len()).all(|column| row.written(column).starts_with('"'));
            let layout = Layout { dialect: splitter.dialect, shape: self.shape, names, fields: Vec::new(), quotes_all };
            let place = start..text.len().min(start + splitter.row_len() + 1);
            headers.push(Header { layout, place, cells: row.len() });
        }
        (headers, failures)
    }

    /// The earliest line that names the most fields.
    fn by_names(&mut self, fields: &'static [&'static str]) -> Result<Option<Header>, Refusal> {
        let (mut best, mut first_filled) = (None, None);
        let named = |best: &Option<Header>| best.as_ref().map_or(0, |header| header.layout.fields.len());
        while best.is_none() || named(&best) < fields.len() {
            let line = match self.next_line() {
                Ok(Some(line)) => line,
                Err(refusal) if best.is_none() => return Err(refusal),
                // If it is a row, it is refused in its turn.
                _ => break,
            };
            let (mut headers, failures) =
                self.readings(line.start, self.options.limit.min(line.len() + LONGEST_OVERHANG));
            if best.is_none() && failures.contains(&Unsplit::TooWide) {
                return Err((line.start, Unsplit::TooWide.into()));
            }
            if headers.iter().any(Header::is_blank) {
                continue;
            }
            first_filled.get_or_insert(line);
            headers.iter_mut().for_each(|header| header.layout.fields = names::columns(&header.layout.names, fields));
            let of_line = headers.into_iter().rev().max_by_key(|header| (header.layout.fields.len(), header.cells));
            if named(&of_line) > named(&best) {
                best = of_line;
            }
        }
        if best.is_some() { Ok(best) } else { self.not_found(first_filled, &format!("a column of {}", listed(fields))) }
    }

    fn not_found(&mut self, first_filled: Option<Range<usize>>, sought: &str) -> Result<Option<Header>, Refusal> {
        let line = match (self.input.line_end(self.next, self.next), first_filled) {
            (Reach::Error, _) if self.lines_left > 0 => return Ok(None),
            (Reach::End, None) => return Ok(None),
            (_, line) => line.unwrap_or_default(),
        };
        let shown = String::from_iter(self.input.ahead()[line.clone()].chars().take(100));
        let cause =
            format!("no header: none of the first {FIRST_LINES} lines names {sought}, and this one is `{shown}`");
        let remedy = Some("use `.separator(…)` for an unusual separator, or `.has_header(false)` if there is none");
        Err((line.start, BadRow { cause, remedy, ..BadRow::default() }.into()))
    }

    /// The first row that is not blank. Its separator is the one that cuts it, or else that cuts the next rows alike.
    fn first_row(&mut self) -> Result<Option<Header>, Refusal> {
        while let Some(Range { start, .. }) = self.next_line()? {
            let (mut headers, failures) = self.readings(start, self.options.limit);
            if headers.iter().any(Header::is_blank) {
                continue;
            }
            if headers.iter().all(|header| header.cells == 1) {
                return failures.first().map_or(Ok(headers.into_iter().next()), |why| Err((start, (*why).into())));
            }
            headers.retain(|header| header.cells > 1);
            if headers.len() > 1 {
                headers.retain(|header| self.fits_next_rows(header));
            }
            let cause =
                "more than one separator cuts this row, and the next rows do not show which is meant".to_owned();
            let refusal = BadRow { cause, remedy: Some("name it with `.separator(…)`"), ..BadRow::default() };
            return if headers.len() == 1 { Ok(headers.pop()) } else { Err((start, refusal.into())) };
        }
        self.not_found(None, "a column")
    }

    fn fits_next_rows(&mut self, header: &Header) -> bool {
        let (mut splitter, mut start) = (Splitter::new(header.layout.dialect), header.place.end);
        for _ in 0..COMPARED_ROWS {
            if splitter.split_ahead(self.input, start, LONGEST_OVERHANG) != Ok(true) {
                break;
            }
            let row = splitter.row(&self.input.ahead()[start..]);
            if row.width() > 0 && row.len() != header.cells {
                return false;
            }
            start += splitter.row_len() + 1;
        }
        true
    }
}
