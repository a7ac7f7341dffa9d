//! Text in large pieces that split no word.

use std::fs::File;
use std::io::{self, Read};
use std::iter::FusedIterator;
use std::path::Path;

use encoding_rs::Encoding;

use super::DEFAULT_LIMIT;
use super::decoder::Decoder;
use super::error::Problem;
use super::source::Source;
use crate::support::arguments::require_positive;

/// Yields the text of a reader in blocks: `size` bytes, and on to the next ASCII white space, so that no word is split.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let text = "one two three\nfour".as_bytes();
/// assert_eq!(pipe!(text |> io::blocks_of(6) |> try_to_vec?), ["one two ", "three\n", "four"]);
/// # Ok::<(), io::Error>(())
/// ```
///
/// For work on words this beats lines: there is one allocation a block, and lines may have any length. A word that runs
/// on for 64 MiB past `size` is an error; [`Blocks::max_word_len`] sets another limit.
///
/// # Panics
///
/// If `size` is 0.
#[track_caller]
pub fn blocks_of<R: Read>(size: usize, reader: R) -> Blocks<R> {
    Blocks::new("io::blocks_of", size, Source::reader(reader))
}

/// Yields the text of a file in blocks, as [`blocks_of`] does. It is opened for the first one, and errors name it.
///
/// ```
/// # use collection_core::{io, prelude::*};
/// let blocks = pipe!("Cargo.toml" |> io::read_blocks(100) |> try_to_vec?);
/// assert_eq!(blocks.concat(), std::fs::read_to_string("Cargo.toml")?);
/// # Ok::<(), io::Error>(())
/// ```
#[track_caller]
pub fn read_blocks(size: usize, path: impl AsRef<Path>) -> Blocks<File> {
    Blocks::new("io::read_blocks", size, Source::file(path.as_ref()))
}

/// The iterator of [`blocks_of`] and [`read_blocks`].
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Blocks<R> {
    decoder: Decoder<R>,
    size: usize,
    limit: usize,
    /// An error that waits behind the whole words before it.
    error: Option<io::Error>,
}

impl<R> Blocks<R> {
    #[track_caller]
    fn new(operation: &str, size: usize, source: Source<R>) -> Self {
        require_positive(operation, "size", size);
        Self { decoder: Decoder::new(source), size, limit: DEFAULT_LIMIT, error: None }
    }

    /// Reads the text in this encoding, as [`Lines::encoding`](super::Lines::encoding) does.
    #[track_caller]
    pub fn encoding(mut self, encoding: impl Into<Option<&'static Encoding>>) -> Self {
        self.decoder.set_encoding(encoding.into());
        self
    }

    /// Makes it an error for a word to take a block more than this many bytes past its size.
    pub fn max_word_len(self, bytes: usize) -> Self {
        Self { limit: bytes, ..self }
    }
}

impl<R: Read> Blocks<R> {
    fn fill(&mut self, block: &mut String) -> io::Result<()> {
        while !self.decoder.text().is_empty() || self.decoder.refill()? {
            let text = self.decoder.text();
            let earliest_end = (self.size - 1).saturating_sub(block.len()).min(text.len());
            let space = text.as_bytes()[earliest_end..].iter().position(u8::is_ascii_whitespace);
            let word_end = space.map_or(text.len(), |space| earliest_end + space);
            let is_too_long = (block.len() + word_end).saturating_sub(self.size) > self.limit;
            let taken = word_end + usize::from(space.is_some() && !is_too_long);
            block.push_str(&text[..taken]);
            self.decoder.consume(taken);
            if is_too_long {
                return Err(self.decoder.fail(Problem::LongWord(self.limit)));
            }
            if space.is_some() {
                break;
            }
        }
        Ok(())
    }
}

impl<R: Read> Iterator for Blocks<R> {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut block = String::new();
        if let Err(error) = self.fill(&mut block) {
            block.truncate(block.trim_end_matches(|character: char| !character.is_ascii_whitespace()).len());
            self.error = Some(error);
        }
        if block.is_empty() { self.error.take().map(Err) } else { Some(Ok(block)) }
    }
}

impl<R: Read> FusedIterator for Blocks<R> {}
