//! Lines, characters, blocks of text and bytes, streamed from a file or any reader in constant memory.
//!
//! | Items | From a path | From a reader |
//! | --- | --- | --- |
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
//! Every item is a [`Result`]. An error comes after the items that precede it, ends the stream, and holds a
//! [`ReadError`] that says where it arose. Readers are buffered here, and interrupted reads are retried.

mod blocks;
mod bytes;
mod chars;
mod decoder;
mod encodings;
mod error;
mod lines;
mod source;

pub use std::io::{Error, Result};

pub use encoding_rs::{self, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub use self::blocks::{Blocks, blocks_of, read_blocks};
pub use self::bytes::{Bytes, bytes_of, read_bytes};
pub use self::chars::{Chars, chars_of, read_chars};
pub use self::encodings::encoding;
pub use self::error::ReadError;
pub use self::lines::{Lines, lines_of, read_lines};

/// The most text, in bytes, that an item may hold unless told otherwise. It keeps endless input from filling memory.
const DEFAULT_LIMIT: usize = 64 << 20;
