//! Makes a value, or an error that says what is wrong, of a row that has been split.

use std::io;

use serde::de::DeserializeOwned;

use super::cell::{Lessons, word_for_nothing};
use super::layout::{Layout, Options};
use super::mistake::{Details, Mistake};
use super::numbers::{Knowledge, Mark, Numbers};
use super::row::{Cells, stray_quote};
use super::shape::Shape;
use super::splitter::Splitter;
use crate::io::decoder::Decoder;
use crate::io::error::BadRow;
use crate::io::lookahead::Lookahead;

/// So many rows, from the first that has an ambiguous number, may show the decimal mark.
const SURVEYED_ROWS: usize = 1000;
/// They are held meanwhile, so they end sooner if they are long.
const SURVEYED_BYTES: usize = 1 << 20;

/// Deserialises the row's type and drops it, for code that need not be compiled again for each.
pub(super) type Attempt = fn(&mut Cells<'_>) -> Result<(), Mistake>;

pub(super) fn attempt<T: DeserializeOwned>(cells: &mut Cells<'_>) -> Result<(), Mistake> {
    T::deserialize(cells).map(drop)
}

pub(super) struct Parser {
    pub(super) layout: Layout,
    options: Options,
    pub(super) splitter: Splitter,
    pub(super) lessons: Lessons,
    /// For the text of a cell that has to be changed.
    room: String,
    /// How many cells of the row have been taken by position.
    taken: usize,
}

impl Parser {
    pub(super) fn new(layout: Layout, options: Options) -> Self {
        let lessons = Lessons::new(Numbers::new(options.mark, layout.dialect.separator));
        Self { splitter: Splitter::new(layout.dialect), layout, options, lessons, room: String::new(), taken: 0 }
    }

    /// One for the same file that has read no row.
    pub(super) fn afresh(&self) -> Self {
        Self::new(self.layout.clone(), self.options)
    }

    #[inline]
    pub(super) fn is_blank(&self, text: &str) -> bool {
        let starts_with_content = matches!(text.as_bytes(), [first, ..] if first.is_ascii_alphanumeric());
        !starts_with_content && self.has_nothing(text)
    }

    fn has_nothing(&self, text: &str) -> bool {
        let row = self.splitter.row(text);
        if self.layout.quotes_all {
            row.width() == 0
        } else {
            (0..row.len()).all(|column| row.written(column).is_empty())
        }
    }

    /// `text` starts with the row that was split last, here and below.
    #[inline]
    pub(super) fn cells<'a>(&'a mut self, text: &'a str) -> Cells<'a> {
        self.taken = 0;
        Cells::new(self.splitter.row(text), &self.layout, &mut self.lessons, &mut self.room, &mut self.taken)
    }

    /// A quick test that is enough for most rows to be [accepted](Self::accepts).
    #[inline]
    pub(super) fn is_usual(&self) -> bool {
        let is_narrow = self.splitter.cell_count() <= self.layout.width().unwrap_or(self.taken);
        is_narrow && self.splitter.runaway.is_none() && !self.lessons.are_new()
    }

    /// Whether the value that serde has made of the row stands.
    pub(super) fn accepts(&self, text: &str) -> bool {
        !self.lessons.are_new() && self.check_cells(text, true).is_ok()
    }

    /// Without a header, only a row that `has_value` has shown how many cells its type takes.
    pub(super) fn check_cells(&self, text: &str, has_value: bool) -> Result<(), Mistake> {
        if let Some(column) = self.splitter.runaway {
            return Err(stray_quote().in_column(column));
        }
        let width = self.splitter.row(text).width();
        let most = self.layout.width().or(has_value.then_some(self.taken));
        let Some(most) = most.filter(|most| width > *most && !self.options.skips_extra_cells) else { return Ok(()) };
        let whose = if self.layout.names.is_empty() { "its type takes" } else { "the header has" };
        let remedy = "put a cell that holds the separator in quotes, or use `.skip_extra_cells()` or `.separator(…)`";
        Err(Mistake::new(format!("the row has {width} cells, where {whose} {most}"), Some(remedy)).in_column(most))
    }

    /// After this, the row has to be split and read again.
    #[cold]
    pub(super) fn take_in_lessons(
        &mut self,
        input: &mut dyn Lookahead,
        attempt: Attempt,
        mark_of_file: Option<&dyn Fn() -> Option<Mark>>,
    ) {
        if let Knowledge::Needed(_) = self.lessons.numbers.mark {
            // The survey starts with this row, and passes over it if its cells have shifted.
            self.lessons.numbers.mark = Knowledge::Needed(None);
            let mark = mark_of_file.map_or_else(|| self.survey(input, attempt), |mark| mark());
            self.lessons.numbers.mark = Knowledge::Settled(mark);
        }
        self.lessons.has_changed = false;
    }

    /// The first decimal mark that this row or one soon after it shows.
    fn survey(&mut self, input: &mut dyn Lookahead, attempt: Attempt) -> Option<Mark> {
        let (mut start, mut rows) = (0, 0);
        while self.lessons.numbers.mark == Knowledge::Needed(None) && rows < SURVEYED_ROWS && start < SURVEYED_BYTES {
            if self.splitter.split_ahead(input, start, self.options.limit) != Ok(true) {
                break;
            }
            let text = &input.ahead()[start..];
            self.lessons.has_changed = false;
            if self.check_cells(text, false).is_ok() {
                drop(attempt(&mut self.cells(text)));
            }
            if !self.lessons.has_changed {
                rows += usize::from(!self.is_blank(text));
                start += self.splitter.row_len() + 1;
            }
        }
        if let Knowledge::Needed(shown) = self.lessons.numbers.mark { shown } else { None }
    }

    /// What the row's type has against the header, as far as that shows without a row.
    pub(super) fn complaint(&self, header: &str, attempt: Attempt) -> Option<BadRow> {
        let width = self.layout.width()?;
        let filled_with = |cell: &str| vec![cell; width].join(&char::from(self.layout.dialect.separator).to_string());
        let read = |text: &str| {
            let mut parser = self.afresh();
            parser.lessons.needs_names = true;
            parser.splitter.split(text.as_bytes());
            attempt(&mut parser.cells(text))
        };
        if self.layout.shape != Shape::Positions {
            // Text, numbers and truths all take this cell.
            let mistake = read(&filled_with("1")).err().filter(|mistake| !matches!(*mistake.0, Details::Value { .. }));
            return mistake.map(|mistake| self.layout.complaint(mistake));
        }
        let is_row = self.options.has_header.is_none() && read(header).is_ok() && read(&filled_with("name")).is_err();
        is_row.then(|| BadRow {
            cause: "this line would be skipped as the header, but it reads as a row".to_owned(),
            remedy: Some("say which it is with `.has_header(false)` or `.has_header(true)`"),
            ..BadRow::default()
        })
    }

    /// A column that is missing or doubled would be so in every row, so that ends the stream.
    #[cold]
    pub(super) fn error<R>(&self, mistake: Mistake, decoder: &mut Decoder<R>) -> io::Error {
        let Details::Value { column, cause, remedy } = *mistake.0 else {
            return decoder.fail(self.layout.complaint(mistake).into());
        };
        let cell = column.map(|column| self.splitter.row(decoder.text()).shown(column));
        let is_nothing = cell.as_deref().and_then(word_for_nothing).is_some();
        let remedy = remedy.or(is_nothing.then_some("make the field an `Option` if it may be missing"));
        let column = column.map(|column| self.layout.name_of(column).into_owned());
        decoder.error(BadRow { column, cell, cause, remedy }.into())
    }
}
