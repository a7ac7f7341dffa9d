//! Goes from one row to the next.

use std::io::{self, Read};
use std::mem;

use serde::de::DeserializeOwned;

use super::header;
use super::layout::Options;
use super::mistake::Mistake;
use super::numbers::Mark;
use super::parser::{Attempt, Parser, attempt};
use super::shape::Shape;
use super::splitter::Split;
use crate::io::decoder::Decoder;

/// Gives the decimal mark of the whole file, to the reader of a part of it.
pub(super) type MarkOfFile<'a> = Option<&'a dyn Fn() -> Option<Mark>>;

pub(super) struct Reader<R> {
    pub(super) decoder: Decoder<R>,
    pub(super) options: Options,
    /// There is none until the header has been found.
    pub(super) parser: Option<Box<Parser>>,
    /// The length of the row that was given last, with its line end. It is consumed with the next.
    given: usize,
}

impl<R> Reader<R> {
    pub(super) fn new(decoder: Decoder<R>, options: Options, parser: Option<Parser>) -> Self {
        Self { decoder, options, parser: parser.map(Box::new), given: 0 }
    }
}

impl<R: Read> Reader<R> {
    /// Only what concerns the value is here, so that it is moved as little as possible.
    #[inline]
    pub(super) fn next<T: DeserializeOwned>(&mut self, mark_of_file: MarkOfFile<'_>) -> Option<io::Result<T>> {
        loop {
            let (parser, text) = match self.split_next(Shape::of::<T>, attempt::<T>) {
                Ok(next) => next?,
                Err(error) => return Some(Err(error)),
            };
            let mistake = match T::deserialize(&mut parser.cells(text)) {
                Ok(value) if parser.is_usual() || parser.accepts(text) => return Some(Ok(value)),
                row => row.err(),
            };
            if let Some(error) = self.refuse_or_repeat(mistake, attempt::<T>, mark_of_file) {
                return Some(Err(error));
            }
        }
    }

    /// Gives no error if the row is to be read again, with what it has taught.
    #[cold]
    fn refuse_or_repeat(
        &mut self,
        mistake: Option<Mistake>,
        attempt: Attempt,
        mark: MarkOfFile<'_>,
    ) -> Option<io::Error> {
        let parser = self.parser.as_mut()?;
        if parser.lessons.are_new() {
            parser.take_in_lessons(&mut self.decoder, attempt, mark);
            self.given = 0;
            return None;
        }
        // Cells that have shifted are the cause of whatever else is wrong.
        let mistake = parser.check_cells(self.decoder.text(), mistake.is_none()).err().or(mistake)?;
        let error = parser.error(mistake, &mut self.decoder);
        // An error that ends the stream has taken the text.
        self.given = self.given.min(self.decoder.text().len());
        Some(error)
    }

    /// Reads up to the end of the header.
    pub(super) fn start(&mut self, shape: Shape, attempt: Attempt) -> io::Result<()> {
        let (offset, problem) = match header::find(&mut self.decoder, shape, self.options) {
            Ok(None) => return self.decoder.end(),
            Ok(Some(header)) => {
                let parser = Parser::new(header.layout, self.options);
                let Some(complaint) = parser.complaint(&self.decoder.text()[header.place.clone()], attempt) else {
                    self.decoder.consume(header.place.end);
                    self.parser = Some(Box::new(parser));
                    return Ok(());
                };
                (header.place.start, complaint.into())
            }
            Err(refusal) => refusal,
        };
        self.decoder.consume(offset);
        Err(self.decoder.fail(problem))
    }

    /// Passes over blank rows and splits the next, which starts the text that is given with its parser.
    #[inline(never)]
    fn split_next(&mut self, shape: fn() -> Shape, attempt: Attempt) -> io::Result<Option<(&mut Parser, &str)>> {
        if self.parser.is_none() {
            self.start(shape(), attempt)?;
        }
        let Self { parser: Some(parser), decoder, options, given } = self else { return Ok(None) };
        loop {
            decoder.consume(mem::take(given));
            let (mut text, splitter) = (decoder.text(), &mut parser.splitter);
            if splitter.split(text.as_bytes()) != Split::Whole || splitter.row_len() > options.limit {
                match splitter.split_ahead(decoder, 0, options.limit) {
                    Ok(true) => text = decoder.text(),
                    Ok(false) => return decoder.end().map(|()| None),
                    Err(why) => return Err(decoder.fail(why.into())),
                }
            }
            // The LF of a CRLF that has not been read yet will make a blank row.
            *given = splitter.row_len()
                + match text.as_bytes()[splitter.row_len()..] {
                    [b'\r', b'\n', ..] => 2,
                    [] => 0,
                    _ => 1,
                };
            if !parser.is_blank(text) {
                return Ok(Some((parser, decoder.text())));
            }
        }
    }
}
