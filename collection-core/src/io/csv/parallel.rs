//! Reads the pieces of a file side by side.

use std::fs::File;
use std::io;
use std::iter;
use std::sync::OnceLock;

use memchr::memchr;
use rayon::iter::ParallelIterator;
use rayon::iter::plumbing::UnindexedConsumer;
use serde::de::DeserializeOwned;

use super::Csv;
use super::numbers::{Knowledge, Mark};
use super::parser::attempt;
use super::reader::Reader;
use super::regular;
use super::shape::Shape;
use super::splitter::{Split, Splitter};
use crate::io::pieces::{Divisible, Span, whole_lines};

impl<T: DeserializeOwned + Send> Csv<T, File> {
    /// Gives `consumer` the rows, or hands it back if the file cannot be cut or its header is at fault.
    pub(crate) fn drive_pieces<C: UnindexedConsumer<io::Result<T>>>(&self, consumer: C) -> Result<C::Result, C> {
        let Reader { decoder: unread, options, .. } = &self.reader;
        let Some(file) = Divisible::open(unread) else { return Err(consumer) };
        let whole = || Reader::new(file.decoder(unread), *options, None);
        let mut head = whole();
        let (Ok(()), Some(parser)) = (head.start(Shape::of::<T>(), attempt::<T>), head.parser) else {
            return Err(consumer);
        };
        let mut splitter = Splitter::new(parser.layout.dialect);
        let Some(pieces) = file.pieces(head.decoder, options.limit, move |bytes| whole_rows(&mut splitter, bytes))
        else {
            return Err(consumer);
        };
        let mark = OnceLock::new();
        let mark_of_file = || *mark.get_or_init(|| settled_mark::<T>(whole()));
        let rows = pieces.flat_map_iter(|decoder| {
            let mut reader = Reader::new(decoder, *options, Some(parser.afresh()));
            iter::from_fn(move || reader.next(Some(&mark_of_file)))
        });
        Ok(rows.drive_unindexed(consumer))
    }
}

/// Reads as far as the first number with a mark, which in most files is in the first row if it is anywhere.
fn settled_mark<T: DeserializeOwned>(mut reader: Reader<Span>) -> Option<Mark> {
    while reader.next::<T>(None).is_some() {
        if let Knowledge::Settled(mark) = reader.parser.as_ref()?.lessons.numbers.mark {
            return mark;
        }
    }
    None
}

fn whole_rows(splitter: &mut Splitter, bytes: &[u8]) -> usize {
    if memchr(b'"', bytes).is_none() {
        return whole_lines(bytes);
    }
    let mut length = 0;
    loop {
        length += regular::whole_rows(&bytes[length..], splitter.dialect);
        if splitter.split(&bytes[length..]) != Split::Whole {
            return length;
        }
        length += splitter.row_len() + 1;
    }
}
