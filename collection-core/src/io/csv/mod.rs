//! Typed rows from CSV.
//!
//! [`splitter`] finds where the cells of a row end, and [`header`] which of them the row's type wants. [`row`] and
//! [`cell`] hand those to serde for the [`parser`], and [`reader`] goes from one row to the next.

mod cell;
mod header;
mod layout;
mod mistake;
mod names;
mod numbers;
#[cfg(feature = "rayon")]
mod parallel;
mod parser;
mod reader;
mod regular;
mod row;
mod shape;
mod splitter;

use std::fmt::{self, Debug, Formatter};
use std::fs::File;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::marker::PhantomData;
use std::path::Path;

use encoding_rs::Encoding;
use serde::de::DeserializeOwned;

use self::layout::Options;
use self::numbers::Mark;
use self::reader::Reader;
use super::decoder::Decoder;
use super::source::Source;

/// Yields the rows of a CSV file as values of `T`, whose fields say which columns to look for and what they hold.
///
/// ```no_run
/// # use collection_core::{agg, io, prelude::*};
/// #[derive(serde::Deserialize)]
/// struct Sale { shop: String, cents: u64 }
///
/// let takings = pipe!("sales.csv" |> io::read_csv::<Sale> |> try_through(aggregate_by(_.shop, agg::sum(_.cents)))?);
/// # Ok::<(), io::Error>(())
/// ```
///
/// It finds the header, the separator and the decimal mark by itself. What is ambiguous is an error that names the
/// method of [`Csv`] that settles it. A bad row is an `Err`, and reading goes on after it. The file is opened for the
/// first row.
#[doc(alias = "scan_csv")]
pub fn read_csv<T: DeserializeOwned>(path: impl AsRef<Path>) -> Csv<T, File> {
    Csv::new(Source::file(path.as_ref()))
}

/// Yields the rows of CSV from a reader, as [`read_csv`] does from a file.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// #[derive(serde::Deserialize)]
/// struct Sale { shop: String, unit_price: f64 }
///
/// let saved = "Sales in March\nShop;Note;Unit Price\ndock;;1,5\n".as_bytes();
/// let sales = pipe!(saved |> io::csv_of::<Sale> |> map_ok((_.shop, _.unit_price)) |> try_to_vec?);
/// assert_eq!(sales, [("dock".to_owned(), 1.5)]);
/// # Ok::<(), io::Error>(())
/// ```
pub fn csv_of<T: DeserializeOwned>(reader: impl Read) -> Csv<T, impl Read> {
    Csv::new(Source::reader(reader))
}

/// The iterator of [`read_csv`] and [`csv_of`]. Its methods are options, which panic once reading has begun.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Csv<T, R> {
    reader: Reader<R>,
    row: PhantomData<fn() -> T>,
}

impl<T, R> Csv<T, R> {
    fn new(source: Source<R>) -> Self {
        Self { reader: Reader::new(Decoder::new(source), Options::default(), None), row: PhantomData }
    }

    #[track_caller]
    fn with(mut self, option: &str, set: impl FnOnce(&mut Options)) -> Self {
        self.reader.decoder.require_unread(option);
        set(&mut self.reader.options);
        self
    }

    /// Takes this character for the separator, where otherwise it is one of `,`, `;`, tab and `|`.
    ///
    /// # Panics
    ///
    /// If it is not ASCII, or is a quote or a line end.
    #[track_caller]
    pub fn separator(self, separator: char) -> Self {
        let Some(byte) = splitter::as_separator(separator) else {
            panic!("`separator` needs an ASCII character other than a quote or a line end, but got {separator:?}")
        };
        self.with("separator", |options| options.separator = Some(byte))
    }

    /// Takes `'.'` or `','` for the decimal mark, and the other for a mark between thousands.
    ///
    /// ```
    /// # use collection_core::{io, prelude::*};
    /// let prices = "fuel\tprice\ndiesel\t1,859".as_bytes();
    /// assert!(pipe!(prices |> io::csv_of::<(String, f64)> |> try_to_vec).is_err());
    /// assert_eq!(pipe!(prices |> io::csv_of::<(String, f64)> |> .decimal_mark(',') |> try_to_vec?)[0].1, 1.859);
    /// # Ok::<(), io::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// For any other character.
    #[track_caller]
    pub fn decimal_mark(self, mark: char) -> Self {
        let Some(mark) = Mark::ALL.into_iter().find(|known| known.character() == mark) else {
            panic!("`decimal_mark` needs '.' or ',', but got {mark:?}")
        };
        self.with("decimal_mark", |options| options.mark = Some(mark))
    }

    /// Says whether there is a header. Without one, a struct takes its cells by position, as a tuple does.
    #[doc(alias = "no_header")]
    #[track_caller]
    pub fn has_header(self, has_header: bool) -> Self {
        self.with("has_header", |options| options.has_header = Some(has_header))
    }

    /// Skips the cells that a row has past the last column, which are otherwise an error unless they are empty.
    #[doc(alias = "flexible")]
    #[track_caller]
    pub fn skip_extra_cells(self) -> Self {
        self.with("skip_extra_cells", |options| options.skips_extra_cells = true)
    }

    /// Takes `"` for a character like any other, as some files with tabs do.
    #[track_caller]
    pub fn literal_quotes(self) -> Self {
        self.with("literal_quotes", |options| options.has_literal_quotes = true)
    }

    /// Reads the text in this encoding, as [`Lines::encoding`](super::Lines::encoding) does.
    #[track_caller]
    pub fn encoding(mut self, encoding: impl Into<Option<&'static Encoding>>) -> Self {
        self.reader.decoder.set_encoding(encoding.into());
        self
    }

    /// Makes a row of more than this many bytes an error that ends the stream. The lines of a quoted cell count
    /// together.
    #[track_caller]
    pub fn max_line_len(self, bytes: usize) -> Self {
        self.with("max_line_len", |options| options.limit = bytes)
    }
}

impl<T: DeserializeOwned, R: Read> Iterator for Csv<T, R> {
    type Item = io::Result<T>;

    #[inline]
    fn next(&mut self) -> Option<io::Result<T>> {
        self.reader.next(None)
    }
}

impl<T: DeserializeOwned, R: Read> FusedIterator for Csv<T, R> {}

impl<T, R> Debug for Csv<T, R> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Csv").field("decoder", &self.reader.decoder).finish_non_exhaustive()
    }
}
