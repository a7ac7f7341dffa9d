//! The one place where bytes become text. Lines, characters, blocks and rows are all cut from what it gives.

use std::fmt;
use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8};

use super::encodings::{HEAD_LEN, is_utf32, may_be_utf16, may_become_utf32, unmarked_utf16};
use super::error::Problem;
use super::line_counter::LineCounter;
use super::source::Source;

const MOST_SPARE: usize = 1 << 20;

/// What `BufRead` is to bytes, for text: look at [`Self::text`], [`Self::consume`] some, [`Self::refill`] when empty.
pub(super) struct Decoder<R> {
    source: Source<R>,
    decoder: encoding_rs::Decoder,
    is_named: bool,
    /// The first bytes of the input, up to [`HEAD_LEN`].
    head: Vec<u8>,
    text: String,
    consumed: usize,
    /// So much of `text` has gone through `lines`.
    counted: usize,
    lines: LineCounter,
    /// Held back until the text before it has been consumed.
    problem: Option<Problem>,
}

impl<R> Decoder<R> {
    pub(super) fn new(source: Source<R>) -> Self {
        Self {
            source,
            decoder: UTF_8.new_decoder(),
            is_named: false,
            head: Vec::new(),
            text: String::new(),
            consumed: 0,
            counted: 0,
            lines: LineCounter::START,
            problem: None,
        }
    }

    #[track_caller]
    pub(super) fn set_encoding(&mut self, encoding: Option<&'static Encoding>) {
        self.require_unread("encoding");
        self.decoder = encoding.unwrap_or(UTF_8).new_decoder();
        self.is_named = encoding.is_some();
    }

    #[track_caller]
    pub(super) fn require_unread(&self, option: &str) {
        assert!(self.head.is_empty(), "{option}: it must be named before the first item is read");
    }

    /// The text that is decoded and not yet consumed.
    pub(super) fn text(&self) -> &str {
        &self.text[self.consumed..]
    }

    pub(super) fn consume(&mut self, len: usize) {
        self.consumed += len;
    }

    /// An error on the line that has been reached.
    pub(super) fn error(&mut self, problem: Problem) -> io::Error {
        self.count_lines();
        problem.at(self.source.path(), (!self.head.is_empty()).then_some(self.lines.line))
    }

    /// Ends the stream with such an error.
    pub(super) fn fail(&mut self, problem: Problem) -> io::Error {
        let error = self.error(problem);
        (self.text, self.consumed, self.counted, self.problem) = (String::new(), 0, 0, None);
        self.source.close();
        error
    }

    /// Passes over the text that is left, and gives the error that follows it, if one does.
    pub(super) fn end(&mut self) -> io::Result<()> {
        self.consumed = self.text.len();
        self.problem.take().map_or(Ok(()), |problem| Err(self.fail(problem)))
    }

    fn count_lines(&mut self) {
        self.lines.pass(&self.text.as_bytes()[self.counted..self.consumed]);
        self.counted = self.consumed;
    }

    fn is_declared(&self) -> bool {
        self.is_named || Encoding::for_bom(&self.head).is_some()
    }

    /// Whether the first bytes are too few to judge. Ordinary text never waits, so a terminal is answered line by line.
    fn head_is_in_doubt(&self) -> bool {
        let is_open_question = self.head.len() < HEAD_LEN && !self.is_declared();
        is_open_question && may_be_utf16(&self.head) || may_become_utf32(&self.head)
    }

    fn problem_with_head(&self) -> Option<Problem> {
        if is_utf32(&self.head) {
            Some(Problem::Utf32)
        } else if self.is_declared() {
            None
        } else {
            unmarked_utf16(&self.head).map(Problem::UnmarkedUtf16)
        }
    }

    fn problem_with_bytes(&self) -> Problem {
        if self.is_declared() {
            Problem::Malformed(self.decoder.encoding())
        } else if self.head.contains(&0) {
            Problem::Binary
        } else {
            Problem::LegacyCodePage
        }
    }

    /// Moves all that the source has read into `text`, up to the first bad byte.
    fn decode(&mut self) -> Result<(), Problem> {
        let is_last = self.source.is_closed() && self.problem.is_none();
        let mut bytes = self.source.bytes();
        loop {
            // Room for ASCII and for one more character of any size; other text takes another round.
            self.text.reserve(bytes.len() + 4);
            let (result, read) = self.decoder.decode_to_string_without_replacement(bytes, &mut self.text, is_last);
            match result {
                DecoderResult::InputEmpty => return Ok(()),
                DecoderResult::OutputFull => bytes = &bytes[read..],
                DecoderResult::Malformed(..) => return Err(self.problem_with_bytes()),
            }
        }
    }
}

impl<R: Read> Decoder<R> {
    /// Replaces the text, which must all be consumed, with more. `false` means that the input has ended.
    pub(super) fn refill(&mut self) -> io::Result<bool> {
        if self.extend() { Ok(true) } else { self.end().map(|()| false) }
    }

    /// Adds to the text, unless it has reached its [end](Self::end). Says whether it did.
    pub(super) fn extend(&mut self) -> bool {
        self.count_lines();
        self.text.drain(..self.consumed);
        (self.consumed, self.counted) = (0, 0);
        let known = self.text.len();
        // Each round of decoding touches all the spare room, which one huge row would leave behind.
        self.text.shrink_to(MOST_SPARE.max(4 * known));
        while self.text.len() == known {
            if self.problem.is_some() || self.source.is_closed() {
                return false;
            }
            if let Err(problem) = self.read().and_then(|()| self.decode()) {
                self.problem = Some(problem);
            }
        }
        true
    }

    /// Reads once, or for as long as the encoding is in doubt. A failure of the reader waits its turn in `problem`.
    fn read(&mut self) -> Result<(), Problem> {
        self.source.clear();
        let known = self.head.len();
        loop {
            self.problem = self.source.read_more().err().map(Problem::Io);
            if known == HEAD_LEN {
                return Ok(());
            }
            self.head.truncate(known);
            self.head.extend(self.source.bytes().iter().take(HEAD_LEN - known));
            if self.source.is_closed() || !self.head_is_in_doubt() {
                return self.problem_with_head().map_or(Ok(()), Err);
            }
        }
    }
}

#[cfg(any(feature = "csv", feature = "json"))]
impl<R> Decoder<R> {
    /// Whether an error follows the text, whose last line is then not whole.
    pub(super) fn is_cut_short(&self) -> bool {
        self.problem.is_some()
    }
}

#[cfg(all(feature = "rayon", any(feature = "csv", feature = "json")))]
impl<R> Decoder<R> {
    pub(super) fn path(&self) -> Option<&std::path::Path> {
        self.source.path()
    }

    /// One that is to read the same file from the start, with the encoding that this one was told.
    pub(super) fn afresh<S>(&self, source: Source<S>) -> Decoder<S> {
        Decoder { decoder: self.decoder.encoding().new_decoder(), is_named: self.is_named, ..Decoder::new(source) }
    }

    /// One that takes up this one's file at the start of a later line.
    pub(super) fn resumed<S>(&self, source: Source<S>, lines: LineCounter) -> Decoder<S> {
        let (decoder, mut head) = (self.decoder.encoding().new_decoder_without_bom_handling(), self.head.clone());
        // A full head is not judged again.
        head.resize(HEAD_LEN, b' ');
        Decoder { decoder, head, lines, ..self.afresh(source) }
    }

    /// The byte and the line that have been reached, provided that nothing was read since any text was consumed.
    /// In an encoding where a byte of ASCII may be part of another character, there is no answer.
    pub(super) fn position(&mut self) -> Option<(u64, LineCounter)> {
        self.count_lines();
        let (encoding, consumed) = (self.decoder.encoding(), &self.text[..self.consumed]);
        let bytes = if encoding == UTF_8 { consumed.len() } else { consumed.chars().count() };
        let mark = Encoding::for_bom(&self.head).map_or(0, |(_, length)| length);
        (encoding == UTF_8 || encoding.is_single_byte()).then_some(((mark + bytes) as u64, self.lines))
    }
}

impl<R> fmt::Debug for Decoder<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let encoding = self.decoder.encoding().name();
        formatter.debug_struct("Decoder").field("source", &self.source).field("encoding", &encoding).finish()
    }
}
