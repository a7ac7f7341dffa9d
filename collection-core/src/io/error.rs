//! What went wrong, where, and what to do about it.

use std::error::Error;
use std::fmt::{self, Display, Formatter};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, WINDOWS_1252};

use super::printable::excerpt;

#[derive(Debug)]
pub(super) enum Problem {
    Io(io::Error),
    /// Not UTF-8, with nothing to say what else it is.
    LegacyCodePage,
    UnmarkedUtf16(&'static Encoding),
    Utf32,
    Binary,
    /// Not valid in the encoding that the user named or the byte-order mark declared.
    Malformed(&'static Encoding),
    LongLine(usize),
    LongWord(usize),
    Row(Box<BadRow>),
}

/// What is wrong with a row or a header.
#[derive(Debug, Default)]
pub(super) struct BadRow {
    pub(super) column: Option<String>,
    pub(super) cell: Option<String>,
    pub(super) cause: String,
    /// Names the option that settles it.
    pub(super) remedy: Option<&'static str>,
}

impl From<BadRow> for Problem {
    fn from(row: BadRow) -> Self {
        Self::Row(Box::new(row))
    }
}

/// Why a stream of this module ended early, or why it has no value for a row.
///
/// It travels inside an [`io::Error`], whose kind is the reader's own, or [`ErrorKind::InvalidData`] for bad text.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let error = pipe!(&b"h\0i\0"[..] |> io::lines_of |> try_to_vec).unwrap_err();
/// let error: io::ReadError = error.downcast().unwrap();
/// assert_eq!((error.line(), error.likely_encoding()), (Some(1), Some(io::UTF_16LE)));
/// ```
#[derive(Debug)]
pub struct ReadError {
    path: Option<PathBuf>,
    line: Option<u64>,
    problem: Problem,
}

impl Problem {
    #[cold]
    pub(super) fn at(self, path: Option<&Path>, line: Option<u64>) -> io::Error {
        let kind = if let Self::Io(error) = &self { error.kind() } else { ErrorKind::InvalidData };
        io::Error::new(kind, ReadError { path: path.map(Path::to_owned), line, problem: self })
    }
}

impl ReadError {
    /// The file, if the stream was given a path.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The line, counted from 1. A stream of bytes has none, nor has input that failed before its first byte.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// For a bad cell of CSV, the name that the header gives its column, or else its number, counted from 1.
    pub fn column(&self) -> Option<&str> {
        if let Problem::Row(row) = &self.problem { row.column.as_deref() } else { None }
    }

    /// The text of that cell.
    pub fn cell(&self) -> Option<&str> {
        if let Problem::Row(row) = &self.problem { row.cell.as_deref() } else { None }
    }

    /// An encoding worth trying, if the text seems to need one named.
    ///
    /// Legacy code pages cannot be told apart, so for all of them this is the commonest, windows-1252.
    pub fn likely_encoding(&self) -> Option<&'static Encoding> {
        match self.problem {
            Problem::LegacyCodePage => Some(WINDOWS_1252),
            Problem::UnmarkedUtf16(encoding) => Some(encoding),
            _ => None,
        }
    }

    /// The place and the cause without the advice on what to call, for a program that has options of its own.
    pub fn summary(&self) -> impl Display {
        Summary(self)
    }
}

struct Summary<'a>(&'a ReadError);

impl Display for Summary<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let ReadError { path, line, problem } = self.0;
        if let Some(path) = path {
            write!(formatter, "{}: ", path.display())?;
        }
        if let Some(line) = line {
            write!(formatter, "line {line}: ")?;
        }
        problem.fmt(formatter)
    }
}

impl Display for Problem {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(formatter),
            Self::LegacyCodePage => write!(formatter, "not valid UTF-8, probably a legacy code page like windows-1252"),
            Self::UnmarkedUtf16(encoding) => {
                write!(formatter, "not UTF-8 text, probably {} without a byte-order mark", encoding.name())
            }
            Self::Utf32 => write!(formatter, "the byte-order mark says UTF-32, which is not read; save it as UTF-8"),
            Self::Binary => write!(formatter, "not valid UTF-8 and holds zero bytes, probably not text at all"),
            Self::Malformed(encoding) => {
                write!(formatter, "not valid {}: damaged, cut short, or in another encoding", encoding.name())
            }
            Self::LongLine(limit) => write!(formatter, "the line is longer than the limit of {}", size(*limit)),
            Self::LongWord(limit) => write!(formatter, "a word is longer than the limit of {}", size(*limit)),
            Self::Row(row) => row.fmt(formatter),
        }
    }
}

/// The text is the file's, so it is cut short and made safe to print.
impl Display for BadRow {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        if let Some(column) = &self.column {
            write!(formatter, "column `{}`: ", excerpt(column, 60))?;
        }
        match self.cell.as_deref() {
            Some("") => write!(formatter, "the empty cell: ")?,
            Some(cell) => write!(formatter, "the cell `{}`: ", excerpt(cell, 60))?,
            None => {}
        }
        formatter.write_str(&excerpt(&self.cause, 500))
    }
}

pub(super) fn size(bytes: usize) -> String {
    const MIB: usize = 1 << 20;
    if bytes >= MIB && bytes.is_multiple_of(MIB) { format!("{} MiB", bytes / MIB) } else { format!("{bytes} bytes") }
}

impl Display for ReadError {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.summary().fmt(formatter)?;
        if let Some(encoding) = self.likely_encoding() {
            let constant = encoding.name().to_uppercase().replace('-', "_");
            write!(formatter, "; save it as UTF-8, or name its encoding, as in `.encoding(io::{constant})`")?;
        }
        match &self.problem {
            Problem::Row(row) => row.remedy.map_or(Ok(()), |remedy| write!(formatter, "; {remedy}")),
            Problem::LongLine(_) => write!(formatter, "; `.max_line_len(bytes)` sets another"),
            Problem::LongWord(_) => write!(formatter, "; `.max_word_len(bytes)` sets another"),
            _ => Ok(()),
        }
    }
}

impl Error for ReadError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        if let Problem::Io(error) = &self.problem { Some(error) } else { None }
    }
}
