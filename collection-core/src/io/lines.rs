//! Text, a line at a time.

use std::fs::File;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::mem;
use std::path::Path;

use encoding_rs::Encoding;
use memchr::memchr2;

use super::DEFAULT_LIMIT;
use super::decoder::Decoder;
use super::error::Problem;
use super::source::Source;

/// Yields the lines of a reader without their ends, which are LF, CRLF or CR.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let saved_on_windows = "\u{feff}fig\r\n\r\npear".as_bytes();
/// assert_eq!(pipe!(saved_on_windows |> io::lines_of |> try_to_vec?), ["fig", "", "pear"]);
/// # Ok::<(), io::Error>(())
/// ```
///
/// A line of more than 64 MiB is an error; [`Lines::max_line_len`] sets another limit.
#[doc(alias = "fromResource")]
pub fn lines_of<R: Read>(reader: R) -> Lines<R> {
    Lines::new(Source::reader(reader))
}

/// Yields the lines of a file, as [`lines_of`] does. The file is opened for the first line, and errors name it.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let sections = pipe!("Cargo.toml" |> io::read_lines |> filter_ok(_.starts_with('[')) |> try_to_vec?);
/// assert!(sections.contains(&"[package]".to_owned()));
/// # Ok::<(), io::Error>(())
/// ```
#[doc(alias = "fromFile")]
pub fn read_lines(path: impl AsRef<Path>) -> Lines<File> {
    Lines::new(Source::file(path.as_ref()))
}

/// The iterator of [`lines_of`] and [`read_lines`].
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Lines<R> {
    decoder: Decoder<R>,
    limit: usize,
    /// A line that ends in CR is given at once, without waiting to see whether LF follows.
    after_cr: bool,
}

impl<R> Lines<R> {
    fn new(source: Source<R>) -> Self {
        Self { decoder: Decoder::new(source), limit: DEFAULT_LIMIT, after_cr: false }
    }

    /// Reads the text in this encoding, unless it starts with a byte-order mark, which knows better. `None` names none.
    ///
    /// ```
    /// # use collection_core::{io, prelude::*};
    /// assert_eq!(pipe!(&b"\0h\0i"[..] |> io::lines_of |> .encoding(io::UTF_16BE) |> try_to_vec?), ["hi"]);
    /// # Ok::<(), io::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If reading has begun.
    #[track_caller]
    pub fn encoding(mut self, encoding: impl Into<Option<&'static Encoding>>) -> Self {
        self.decoder.set_encoding(encoding.into());
        self
    }

    /// Makes a line an error if, as UTF-8 and without its end, it takes more than this many bytes.
    ///
    /// ```
    /// # use collection_core::{io, prelude::*};
    /// let lines = pipe!("four\nfive!".as_bytes() |> io::lines_of |> .max_line_len(4));
    /// assert_eq!(pipe!(lines |> map(_.is_ok()) |> to_vec), [true, false]);
    /// ```
    pub fn max_line_len(self, bytes: usize) -> Self {
        Self { limit: bytes, ..self }
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = io::Result<String>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.whole_line().map(Ok).or_else(|| self.line_in_pieces())
    }
}

impl<R: Read> Lines<R> {
    /// The next line, if all of it has been decoded, as most lines have.
    #[inline]
    fn whole_line(&mut self) -> Option<String> {
        let text = self.decoder.text();
        let end = memchr2(b'\n', b'\r', text.as_bytes()).filter(|end| *end <= self.limit && !self.after_cr)?;
        let line = text[..end].to_owned();
        self.pass_line_end(end);
        Some(line)
    }

    /// Consumes the text up to the line end that starts at `end`, and that too.
    #[inline]
    fn pass_line_end(&mut self, end: usize) {
        let rest = &self.decoder.text().as_bytes()[end..];
        self.after_cr = rest == b"\r";
        self.decoder.consume(end + if rest.starts_with(b"\r\n") { 2 } else { 1 });
    }

    #[inline(never)]
    fn line_in_pieces(&mut self) -> Option<io::Result<String>> {
        let mut line = String::new();
        loop {
            let text = self.decoder.text();
            if text.is_empty() {
                match self.decoder.refill() {
                    Ok(true) => continue,
                    Ok(false) => return (!line.is_empty()).then_some(Ok(line)),
                    Err(error) => return Some(Err(error)),
                }
            }
            if mem::take(&mut self.after_cr) && text.starts_with('\n') {
                self.decoder.consume(1);
                continue;
            }

            let end = memchr2(b'\n', b'\r', text.as_bytes());
            let piece = &text[..end.unwrap_or(text.len())];
            if line.len() + piece.len() > self.limit {
                return Some(Err(self.decoder.fail(Problem::LongLine(self.limit))));
            }
            line.push_str(piece);

            let Some(end) = end else {
                self.decoder.consume(piece.len());
                continue;
            };
            self.pass_line_end(end);
            return Some(Ok(line));
        }
    }
}

impl<R: Read> FusedIterator for Lines<R> {}
