//! Reading on in a text without consuming it, until a row is whole.

use std::io::Read;

use memchr::memchr2;

use super::decoder::Decoder;

/// Where a search for a line end stopped.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    LineEnd(usize),
    /// The input has ended.
    End,
    /// An error follows the text.
    Error,
    Limit,
}

/// As a trait object, this spares the code that finds headers a copy for each type of reader.
pub(super) trait Lookahead {
    fn ahead(&self) -> &str;

    /// Looks for a CR or an LF at an offset from `from` up to and including `limit`.
    fn line_end(&mut self, from: usize, limit: usize) -> Reach;
}

impl<R: Read> Lookahead for Decoder<R> {
    fn ahead(&self) -> &str {
        self.text()
    }

    #[inline]
    fn line_end(&mut self, mut from: usize, limit: usize) -> Reach {
        loop {
            let text = self.ahead().as_bytes();
            match memchr2(b'\n', b'\r', text.get(from..).unwrap_or_default()) {
                Some(offset) if from + offset <= limit => return Reach::LineEnd(from + offset),
                _ if text.len() > limit => return Reach::Limit,
                _ => from = from.max(text.len()),
            }
            if !self.extend() {
                return if self.is_cut_short() { Reach::Error } else { Reach::End };
            }
        }
    }
}
