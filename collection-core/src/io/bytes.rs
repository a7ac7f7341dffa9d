//! Bytes, as they are.

use std::fs::File;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::path::Path;

use super::error::Problem;
use super::source::Source;

/// Yields the bytes of a reader unchanged, a byte-order mark included. Unlike [`Read::bytes`], it buffers.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// assert_eq!(pipe!("é\n".as_bytes() |> io::bytes_of |> try_to_vec?), [0xc3, 0xa9, 0x0a]);
/// # Ok::<(), io::Error>(())
/// ```
#[doc(alias = "fromResource")]
pub fn bytes_of<R: Read>(reader: R) -> Bytes<R> {
    Bytes { source: Source::reader(reader), position: 0 }
}

/// Yields the bytes of a file, as [`bytes_of`] does. The file is opened for the first one, and errors name it.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// assert_eq!(pipe!("Cargo.toml" |> io::read_bytes |> try_to_vec?), std::fs::read("Cargo.toml")?);
/// # Ok::<(), io::Error>(())
/// ```
#[doc(alias = "fromFile")]
pub fn read_bytes(path: impl AsRef<Path>) -> Bytes<File> {
    Bytes { source: Source::file(path.as_ref()), position: 0 }
}

/// The iterator of [`bytes_of`] and [`read_bytes`].
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Bytes<R> {
    source: Source<R>,
    position: usize,
}

impl<R: Read> Iterator for Bytes<R> {
    type Item = io::Result<u8>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.position == self.source.bytes().len() {
            self.source.clear();
            self.position = 0;
            if let Err(error) = self.source.read_more() {
                return Some(Err(Problem::Io(error).at(self.source.path(), None)));
            }
        }
        let byte = *self.source.bytes().get(self.position)?;
        self.position += 1;
        Some(Ok(byte))
    }
}

impl<R: Read> FusedIterator for Bytes<R> {}
