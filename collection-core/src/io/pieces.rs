//! Cuts a file between its rows into *pieces*, which can be read side by side.
//!
//! Whether a line end is inside quotes, and which line it ends, depends on all that comes before. So one scan goes
//! through the file, much faster than rows are read, and only as far as a piece is wanted. A piece is then read like a
//! whole file, in constant memory.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use memchr::memrchr2;
use rayon::iter::{IndexedParallelIterator, IntoParallelIterator, ParallelIterator};

use super::decoder::Decoder;
use super::line_counter::LineCounter;
use super::source::Source;

/// A smaller piece would not repay its buffers.
const LEAST_LEN: u64 = 1 << 14;
/// Enough to keep the threads busy to the end. Each piece may start a table of its own in a later stage.
const PIECES_PER_THREAD: u64 = 8;
const SCANNED_LEN: usize = 1 << 16;

/// Some bytes of a file that other threads read too. They share one handle, so a file that is replaced meanwhile is not
/// mixed in.
pub(super) struct Span {
    file: Arc<Shared>,
    unread: Range<u64>,
}

#[cfg(unix)]
type Shared = File;
#[cfg(not(unix))]
type Shared = Mutex<File>;

impl Read for Span {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let most =
            usize::try_from(self.unread.end - self.unread.start).map_or(buffer.len(), |left| left.min(buffer.len()));
        let count = read_at(&self.file, &mut buffer[..most], self.unread.start)?;
        self.unread.start += count as u64;
        Ok(count)
    }
}

#[cfg(unix)]
fn read_at(file: &Shared, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    std::os::unix::fs::FileExt::read_at(file, buffer, offset)
}

#[cfg(not(unix))]
fn read_at(file: &Shared, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
    io::Seek::seek(&mut *file, io::SeekFrom::Start(offset))?;
    file.read(buffer)
}

/// A regular file that is long enough to share among the threads.
pub(super) struct Divisible {
    file: Arc<Shared>,
    length: u64,
}

impl Divisible {
    /// Whatever else is at the path is left to the sequential reader, which also reports why it cannot be opened.
    pub(super) fn open(unread: &Decoder<File>) -> Option<Self> {
        // Opening a named pipe, and closing it again, would end its writer.
        let path = unread.path().filter(|path| path.is_file() && rayon::current_num_threads() > 1)?;
        let file = File::open(path).ok()?;
        let length = file.metadata().ok()?.len();
        (length >= 2 * LEAST_LEN).then(|| Self { file: Arc::new(Shared::from(file)), length })
    }

    /// Reads all of it, as `like` would.
    pub(super) fn decoder<R>(&self, like: &Decoder<R>) -> Decoder<Span> {
        like.afresh(Source::part_of(like.path(), self.span(0..u64::MAX)))
    }

    fn span(&self, unread: Range<u64>) -> Span {
        Span { file: Arc::clone(&self.file), unread }
    }

    /// A decoder for each piece of what `head` has not consumed. `whole_rows` gives the length of those that some bytes
    /// start with.
    pub(super) fn pieces(
        &self,
        mut head: Decoder<Span>,
        longest_row: usize,
        whole_rows: impl FnMut(&[u8]) -> usize + Send,
    ) -> Option<impl ParallelIterator<Item = Decoder<Span>>> {
        let count = (self.length / LEAST_LEN).min(PIECES_PER_THREAD * rayon::current_num_threads() as u64);
        let (offset, lines) = head.position()?;
        let scan = Mutex::new(Scan {
            input: self.span(offset..u64::MAX),
            buffer: Vec::new(),
            filled: 0,
            reached: Some(Cut { offset, lines }),
            cuts: vec![Some(Cut { offset, lines })],
            piece_len: self.length / count,
            longest_row,
            whole_rows,
        });
        let piece = move |index: usize| {
            let mut scan = scan.lock().unwrap_or_else(PoisonError::into_inner);
            let start = scan.cut(index)?;
            let end = if index as u64 + 1 < count { scan.cut(index + 1) } else { None };
            let span = self.span(start.offset..end.map_or(u64::MAX, |end| end.offset));
            Some(head.resumed(Source::part_of(head.path(), span), start.lines))
        };
        Some((0..count as usize).into_par_iter().with_max_len(1).filter_map(piece))
    }
}

/// The start of a row.
#[derive(Clone, Copy)]
struct Cut {
    offset: u64,
    lines: LineCounter,
}

struct Scan<F> {
    input: Span,
    /// What has been read past `reached`.
    buffer: Vec<u8>,
    filled: usize,
    /// `None` once the file has ended or failed, or a row has proved too long. The last piece takes the rest, and meets
    /// that too.
    reached: Option<Cut>,
    cuts: Vec<Option<Cut>>,
    piece_len: u64,
    longest_row: usize,
    whole_rows: F,
}

impl<F: FnMut(&[u8]) -> usize> Scan<F> {
    /// Where the piece with this index starts.
    fn cut(&mut self, index: usize) -> Option<Cut> {
        while self.cuts.len() <= index {
            let wanted = self.cuts.len() as u64 * self.piece_len;
            while let Some(reached) = self.reached.filter(|reached| reached.offset < wanted) {
                self.reached = self.step(reached);
            }
            self.cuts.push(self.reached);
        }
        self.cuts[index]
    }

    fn step(&mut self, Cut { offset, mut lines }: Cut) -> Option<Cut> {
        // A row that is not whole yet is scanned again only when twice as much is there.
        let room = self.filled + self.filled.max(SCANNED_LEN.min(self.piece_len as usize));
        self.buffer.resize(self.buffer.len().max(room), 0);
        self.filled += self.input.read(&mut self.buffer[self.filled..room]).ok().filter(|count| *count > 0)?;
        let length = (self.whole_rows)(&self.buffer[..self.filled]);
        lines.pass(&self.buffer[..length]);
        self.buffer.copy_within(length..self.filled, 0);
        self.filled -= length;
        (self.filled <= self.longest_row).then_some(Cut { offset: offset + length as u64, lines })
    }
}

pub(super) fn whole_lines(bytes: &[u8]) -> usize {
    memrchr2(b'\n', b'\r', bytes).map_or(0, |last| last + 1)
}
