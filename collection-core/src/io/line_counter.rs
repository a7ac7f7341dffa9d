//! Knowing the line, for an error to name.

use memchr::{memchr, memchr_iter};

#[derive(Clone, Copy)]
pub(super) struct LineCounter {
    pub(super) line: u64,
    after_cr: bool,
}

impl LineCounter {
    pub(super) const START: Self = Self { line: 1, after_cr: false };

    /// Counts the line ends of `bytes`. A CRLF counts once, even when it is split between two calls.
    pub(super) fn pass(&mut self, bytes: &[u8]) {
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
