//! The one place where bytes become text. Lines, characters and blocks are all cut from what it gives.

use std::fmt;
use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8};
use memchr::{memchr, memchr_iter};

use super::encodings::{HEAD_LEN, is_utf32, may_be_utf16, may_become_utf32, unmarked_utf16};
use super::error::Problem;
use super::source::Source;

/// What `BufRead` is to bytes, for text: look at [`Self::text`], [`Self::consume`] some, [`Self::refill`] when empty.
pub(super) struct Decoder<R> {
    source: Source<R>,
    decoder: encoding_rs::Decoder,
    is_named: bool,
    /// The first bytes of the input, up to [`HEAD_LEN`].
    head: Vec<u8>,
    text: String,
    consumed: usize,
    /// The line on which `text` starts.
    start: LineCounter,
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
            start: LineCounter { line: 1, after_cr: false },
            problem: None,
        }
    }

    #[track_caller]
    pub(super) fn set_encoding(&mut self, encoding: Option<&'static Encoding>) {
        assert!(self.head.is_empty(), "encoding: it must be named before the first item is read");
        self.decoder = encoding.unwrap_or(UTF_8).new_decoder();
        self.is_named = encoding.is_some();
    }

    /// The text that is decoded and not yet consumed.
    pub(super) fn text(&self) -> &str {
        &self.text[self.consumed..]
    }

    pub(super) fn consume(&mut self, len: usize) {
        self.consumed += len;
    }

    /// Ends the stream with an error on the line that has been reached.
    pub(super) fn fail(&mut self, problem: Problem) -> io::Error {
        self.start.pass(&self.text[..self.consumed]);
        (self.text, self.consumed, self.problem) = (String::new(), 0, None);
        self.source.close();
        problem.at(self.source.path(), (!self.head.is_empty()).then_some(self.start.line))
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
        self.start.pass(&self.text);
        self.text.clear();
        self.consumed = 0;
        while self.text.is_empty() {
            if let Some(problem) = self.problem.take() {
                return Err(self.fail(problem));
            }
            if self.source.is_closed() {
                return Ok(false);
            }
            if let Err(problem) = self.read().and_then(|()| self.decode()) {
                self.problem = Some(problem);
            }
        }
        Ok(true)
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

impl<R> fmt::Debug for Decoder<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let encoding = self.decoder.encoding().name();
        formatter.debug_struct("Decoder").field("source", &self.source).field("encoding", &encoding).finish()
    }
}

struct LineCounter {
    line: u64,
    after_cr: bool,
}

impl LineCounter {
    /// Counts the line ends of `text`. A CRLF counts once, even when it is split between two texts.
    fn pass(&mut self, text: &str) {
        let bytes = text.as_bytes();
        let Some(&last) = bytes.last() else { return };
        let feeds = memchr_iter(b'\n', bytes).count();
        let lone_returns = memchr(b'\r', bytes).map_or(0, |first| count_lone_returns(&bytes[first..]));
        let counted_already = usize::from(self.after_cr && bytes[0] == b'\n');
        self.line += (feeds + lone_returns - counted_already) as u64;
        self.after_cr = last == b'\r';
    }
}

/// Counts in blocks whose sum fits a byte, so that the compiler can use vector instructions.
fn count_lone_returns(bytes: &[u8]) -> usize {
    const BLOCK: usize = 128;

    let in_block = |(block, following): (&[u8], &[u8])| {
        block.iter().zip(following).map(|(&byte, &next)| u8::from((byte == b'\r') & (next != b'\n'))).sum::<u8>()
    };
    let blocks = bytes.chunks(BLOCK).zip(bytes[1..].chunks(BLOCK));
    blocks.map(in_block).map(usize::from).sum::<usize>() + usize::from(bytes.ends_with(b"\r"))
}
