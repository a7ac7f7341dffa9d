//! Typed rows from JSON Lines.

use std::fmt::{self, Debug, Formatter};
use std::fs::File;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::marker::PhantomData;
use std::path::Path;

use encoding_rs::Encoding;
use serde::de::DeserializeOwned;

use super::DEFAULT_LIMIT;
use super::decoder::Decoder;
use super::error::{BadRow, Problem};
use super::lookahead::{Lookahead, Reach};
use super::source::Source;

/// Yields the value on each line of a file as a `T`. Blank lines are skipped.
///
/// ```no_run
/// # use collection_core::{io, prelude::*};
/// #[derive(serde::Deserialize)]
/// struct Event { failed: bool }
///
/// let failures = pipe!("events.jsonl" |> io::read_json_lines::<Event> |> try_through(filter(_.failed) |> count)?);
/// # Ok::<(), io::Error>(())
/// ```
///
/// A bad line is an `Err`, and reading goes on after it. The file is opened for the first row.
#[doc(alias("read_ndjson", "scan_ndjson"))]
pub fn read_json_lines<T: DeserializeOwned>(path: impl AsRef<Path>) -> JsonLines<T, File> {
    JsonLines::new(Decoder::new(Source::file(path.as_ref())), DEFAULT_LIMIT)
}

/// Yields the value on each line of a reader, as [`read_json_lines`] does for a file.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let rows = pipe!("[1, 2]\n\n[3]".as_bytes() |> io::json_lines_of::<Vec<u8>> |> try_to_vec?);
/// assert_eq!(rows, [vec![1, 2], vec![3]]);
/// # Ok::<(), io::Error>(())
/// ```
pub fn json_lines_of<T: DeserializeOwned>(reader: impl Read) -> JsonLines<T, impl Read> {
    JsonLines::new(Decoder::new(Source::reader(reader)), DEFAULT_LIMIT)
}

/// The iterator of [`read_json_lines`] and [`json_lines_of`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct JsonLines<T, R> {
    decoder: Decoder<R>,
    limit: usize,
    row: PhantomData<fn() -> T>,
}

impl<T, R> JsonLines<T, R> {
    fn new(decoder: Decoder<R>, limit: usize) -> Self {
        Self { decoder, limit, row: PhantomData }
    }

    /// Reads the text in this encoding, as [`Lines::encoding`](super::Lines::encoding) does.
    #[track_caller]
    pub fn encoding(mut self, encoding: impl Into<Option<&'static Encoding>>) -> Self {
        self.decoder.set_encoding(encoding.into());
        self
    }

    /// Makes a line of more than this many bytes an error that ends the stream.
    pub fn max_line_len(self, bytes: usize) -> Self {
        Self { limit: bytes, ..self }
    }
}

impl<T: DeserializeOwned, R: Read> Iterator for JsonLines<T, R> {
    type Item = io::Result<T>;

    #[inline]
    fn next(&mut self) -> Option<io::Result<T>> {
        loop {
            let length = match self.decoder.line_end(0, self.limit) {
                Reach::LineEnd(end) => end,
                Reach::End if !self.decoder.text().is_empty() => self.decoder.text().len(),
                Reach::End | Reach::Error => return self.decoder.end().err().map(Err),
                Reach::Limit => return Some(Err(self.decoder.fail(Problem::LongLine(self.limit)))),
            };
            let line = &self.decoder.text()[..length];
            let row = (!line.trim_ascii_start().is_empty())
                .then(|| serde_json::from_str(line).map_err(|error| bad_line(line, &error)));
            let row = row.map(|row| row.map_err(|problem| self.decoder.error(problem)));
            self.decoder.consume(self.decoder.text().len().min(length + 1));
            if row.is_some() {
                return row;
            }
        }
    }
}

impl<T: DeserializeOwned, R: Read> FusedIterator for JsonLines<T, R> {}

impl<T, R> Debug for JsonLines<T, R> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("JsonLines").field("decoder", &self.decoder).finish_non_exhaustive()
    }
}

/// Shows the text that leads up to the fault, which has the name of the field.
#[cold]
fn bad_line(line: &str, error: &serde_json::Error) -> Problem {
    const SHOWN: usize = 50;

    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
    let before =
        Vec::from_iter(line.char_indices().map(|(index, _)| index).take_while(|index| *index < error.column()));
    let start = before.get(before.len().saturating_sub(SHOWN)).copied().unwrap_or_default();
    let near = String::from_iter(line[start..].chars().take(SHOWN + 5));
    let is_document = matches!(line.trim_ascii(), "[" | "{") || line.starts_with("[{");
    let remedy = is_document.then_some("JSON Lines has one row on each line, so read a document with `serde_json`");
    BadRow { cause: format!("column {}, near `{near}`: {cause}", before.len().max(1)), remedy, ..BadRow::default() }
        .into()
}

#[cfg(feature = "rayon")]
impl<T: DeserializeOwned + Send> JsonLines<T, File> {
    /// Gives `consumer` the rows, or hands it back if the file cannot be cut.
    pub(crate) fn drive_pieces<C>(&self, consumer: C) -> Result<C::Result, C>
    where
        C: rayon::iter::plumbing::UnindexedConsumer<io::Result<T>>,
    {
        use super::pieces::{Divisible, whole_lines};
        use rayon::iter::ParallelIterator;

        let Some(file) = Divisible::open(&self.decoder) else { return Err(consumer) };
        // The first text tells the encoding.
        let mut head = file.decoder(&self.decoder);
        let Some(pieces) = head.extend().then(|| file.pieces(head, self.limit, whole_lines)).flatten() else {
            return Err(consumer);
        };
        Ok(pieces.flat_map_iter(|decoder| JsonLines::new(decoder, self.limit)).drive_unindexed(consumer))
    }
}
