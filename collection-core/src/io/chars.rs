//! Text, a character at a time.

use std::fs::File;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::path::Path;

use encoding_rs::Encoding;

use super::decoder::Decoder;
use super::source::Source;

/// Yields the characters of a reader. Line ends come as they are written, and a line may have any length.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// assert_eq!(pipe!(&b"\xff\xfeh\0\xe9\0"[..] |> io::chars_of |> try_to_vec?), ['h', 'é']);
/// # Ok::<(), io::Error>(())
/// ```
#[doc(alias = "fromResource")]
pub fn chars_of<R: Read>(reader: R) -> Chars<R> {
    Chars(Decoder::new(Source::reader(reader)))
}

/// Yields the characters of a file, as [`chars_of`] does. The file is opened for the first one, and errors name it.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let counts = pipe!("Cargo.toml" |> io::read_chars |> try_through(frequency)?);
/// assert_eq!(counts[&'['], counts[&']']);
/// # Ok::<(), io::Error>(())
/// ```
#[doc(alias = "fromFile")]
pub fn read_chars(path: impl AsRef<Path>) -> Chars<File> {
    Chars(Decoder::new(Source::file(path.as_ref())))
}

/// The iterator of [`chars_of`] and [`read_chars`].
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Chars<R>(Decoder<R>);

impl<R> Chars<R> {
    /// Reads the text in this encoding, as [`Lines::encoding`](super::Lines::encoding) does.
    #[track_caller]
    pub fn encoding(mut self, encoding: impl Into<Option<&'static Encoding>>) -> Self {
        self.0.set_encoding(encoding.into());
        self
    }
}

impl<R: Read> Iterator for Chars<R> {
    type Item = io::Result<char>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.0.text().is_empty()
            && let Err(error) = self.0.refill()
        {
            return Some(Err(error));
        }
        let character = self.0.text().chars().next()?;
        self.0.consume(character.len_utf8());
        Some(Ok(character))
    }
}

impl<R: Read> FusedIterator for Chars<R> {}
