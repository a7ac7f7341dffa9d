//! Rows, lines, characters, blocks of text and bytes, streamed from a file or any reader in constant memory.
//!
//! | Items | From a path | From a reader |
//! | --- | --- | --- |
//! | rows of CSV, with the feature `csv` | `read_csv` | `csv_of` |
//! | rows of JSON Lines, with the feature `json` | `read_json_lines` | `json_lines_of` |
//! | lines | [`read_lines`] | [`lines_of`] |
//! | characters | [`read_chars`] | [`chars_of`] |
//! | blocks of whole words | [`read_blocks`] | [`blocks_of`] |
//! | bytes | [`read_bytes`] | [`bytes_of`] |
//!
//! Text is UTF-8, or UTF-8 or UTF-16 with a byte-order mark, which is dropped. Any other encoding has to be named:
//! nothing is guessed and nothing is replaced.
//!
//! ```
//! # use collection_core::{io, prelude::*};
//! let menu = &b"tea\r\ncaf\xe9"[..];
//!
//! let error = pipe!(menu |> io::lines_of |> try_to_vec).unwrap_err();
//! assert!(error.to_string().starts_with("line 2: not valid UTF-8"));
//!
//! let lines = pipe!(menu |> io::lines_of |> .encoding(io::WINDOWS_1252) |> try_to_vec?);
//! assert_eq!(lines, ["tea", "café"]);
//! # Ok::<(), io::Error>(())
//! ```
//!
//! Every item is a [`Result`]. An error comes after the items that precede it, and holds a [`ReadError`] that says where
//! it arose. It ends the stream, unless it is only a bad row. Readers are buffered here, and interrupted reads are retried.
//!
//! Rows go out through `write_csv`, `write_excel_csv`, `write_json_lines` and `to_table`, with the same features.

mod blocks;
mod bytes;
mod chars;
#[cfg(feature = "csv")]
mod csv;
mod decoder;
mod encodings;
mod error;
#[cfg(feature = "json")]
mod json_lines;
mod line_counter;
mod lines;
#[cfg(any(feature = "csv", feature = "json"))]
mod lookahead;
#[cfg(any(feature = "csv", feature = "json"))]
mod output;
#[cfg(all(feature = "rayon", any(feature = "csv", feature = "json")))]
mod pieces;
mod printable;
mod source;

pub use std::io::{Error, Result};

pub use encoding_rs::{self, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub use self::blocks::{Blocks, blocks_of, read_blocks};
pub use self::bytes::{Bytes, bytes_of, read_bytes};
pub use self::chars::{Chars, chars_of, read_chars};
#[cfg(feature = "csv")]
pub use self::csv::{Csv, csv_of, read_csv};
pub use self::encodings::encoding;
pub use self::error::ReadError;
#[cfg(feature = "json")]
pub use self::json_lines::{JsonLines, json_lines_of, read_json_lines};
pub use self::lines::{Lines, lines_of, read_lines};
#[cfg(feature = "json")]
pub use self::output::json_lines::{json_lines_to, write_json_lines};
#[cfg(feature = "csv")]
pub use self::output::{
    csv::{csv_to, excel_csv_to, write_csv, write_excel_csv},
    table::to_table,
};

/// The most text, in bytes, that an item may hold unless told otherwise. It keeps endless input from filling memory.
const DEFAULT_LIMIT: usize = 64 << 20;
