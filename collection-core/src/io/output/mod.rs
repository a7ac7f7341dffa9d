//! Rows going out: to files, to writers and to a terminal.

#[cfg(feature = "csv")]
mod columns;
#[cfg(feature = "csv")]
pub(super) mod csv;
#[cfg(feature = "csv")]
mod flattening;
#[cfg(feature = "json")]
pub(super) mod json_lines;
mod naming;
mod replacing;
#[cfg(feature = "csv")]
mod sheet;
#[cfg(feature = "csv")]
pub(super) mod table;

use std::fmt::Display;
use std::io::{Error, ErrorKind};

/// So much text is gathered for each write.
const BATCH_LEN: usize = 1 << 16;

/// For the row after so many good ones.
fn unwritable(written: usize, cause: impl Display) -> Error {
    Error::new(ErrorKind::InvalidInput, format!("row {}: {cause}", written + 1))
}
