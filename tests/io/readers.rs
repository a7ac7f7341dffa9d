//! Readers that behave as pipes and sockets do.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

/// Gives one scripted outcome a read, and panics if it is read past the end of its script.
pub struct Scripted(VecDeque<io::Result<Vec<u8>>>);

impl Scripted {
    pub fn new<'a>(reads: impl IntoIterator<Item = io::Result<&'a [u8]>>) -> Self {
        Self(reads.into_iter().map(|read| read.map(<[u8]>::to_vec)).collect())
    }

    /// Gives `bytes` so many at a time, with an interruption before each read.
    pub fn trickle(step: usize, bytes: &[u8]) -> Self {
        let reads = bytes.chunks(step).chain([&[][..]]);
        Self::new(reads.flat_map(|read| [Err(ErrorKind::Interrupted.into()), Ok(read)]))
    }
}

impl Read for Scripted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("no read beyond the script")?.as_slice().read(buffer)
    }
}
