//! Where the bytes come from: a reader, or a file that is opened on the first read.

use std::fmt;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

/// How many bytes one read asks for. Were it whole pages, the text would be allocated at nearly the same place in a page
/// as the bytes, and copying between such places is many times slower on some processors.
const READ_LEN: usize = 30 << 10;

enum State<R> {
    Unopened(fn(&Path) -> io::Result<R>),
    Open(R),
    Closed,
}

/// A buffered reader that is never read again once it has ended or failed.
pub(super) struct Source<R> {
    state: State<R>,
    path: Option<PathBuf>,
    buffer: Vec<u8>,
    filled: usize,
}

impl Source<File> {
    pub(super) fn file(path: &Path) -> Self {
        let state = State::Unopened(open);
        Self { state, path: Some(path.to_owned()), buffer: Vec::new(), filled: 0 }
    }
}

/// Some systems open a directory and fail only on reading it, and others blame permissions.
fn open(path: &Path) -> io::Result<File> {
    if path.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { File::open(path) }
}

impl<R> Source<R> {
    pub(super) fn reader(reader: R) -> Self {
        Self { state: State::Open(reader), path: None, buffer: Vec::new(), filled: 0 }
    }

    /// For a reader of the file at `path`, which errors then name.
    #[cfg(all(feature = "rayon", any(feature = "csv", feature = "json")))]
    pub(super) fn part_of(path: Option<&Path>, reader: R) -> Self {
        Self { path: path.map(Path::to_owned), ..Self::reader(reader) }
    }

    pub(super) fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The bytes read since the last [`Self::clear`].
    pub(super) fn bytes(&self) -> &[u8] {
        &self.buffer[..self.filled]
    }

    pub(super) fn clear(&mut self) {
        self.filled = 0;
    }

    pub(super) fn close(&mut self) {
        self.state = State::Closed;
    }

    pub(super) fn is_closed(&self) -> bool {
        matches!(self.state, State::Closed)
    }
}

impl<R: Read> Source<R> {
    /// Adds the bytes of one read to [`Self::bytes`]. The end of the input and an error both close the source.
    pub(super) fn read_more(&mut self) -> io::Result<()> {
        if let (State::Unopened(open), Some(path)) = (&self.state, &self.path) {
            let opened = open(path);
            self.close();
            self.state = State::Open(opened?);
        }
        while let State::Open(reader) = &mut self.state {
            self.buffer.resize(self.filled + READ_LEN, 0);
            match reader.read(&mut self.buffer[self.filled..]) {
                Ok(0) => self.close(),
                Ok(count) => {
                    self.filled += count;
                    break;
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => {
                    self.close();
                    return Err(error);
                }
            }
        }
        Ok(())
    }
}

impl<R> fmt::Debug for Source<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Source").field("path", &self.path).finish_non_exhaustive()
    }
}
