//! Splits a regular row 64 bytes at a time.
//!
//! In a *regular* row every quote opens a cell, closes one or is doubled inside one. A byte is then inside quotes
//! exactly if an odd number of them precede it, which can be told for all the bytes at once. Bit `n` of a mask stands
//! for byte `n`.

use wide::u8x16;

use super::layout::Dialect;

const STRIDE: usize = u64::BITS as usize;

/// A longer row is left to the plain parser, which holds the limit on cells.
const LONGEST: usize = 1 << 16;

/// Pushes the end of each cell, of which the last is the line end. Gives up on a row that is irregular or not all
/// there.
#[inline(always)]
pub(super) fn split(text: &[u8], dialect: Dialect, ends: &mut Vec<usize>) -> Option<()> {
    let mut quoting = Quoting::ROW_START;
    for (index, bytes) in text[..text.len().min(LONGEST)].as_chunks::<STRIDE>().0.iter().enumerate() {
        let (mut cell_ends, line_ends, strays) = quoting.pass(bytes, dialect);
        if strays & up_to_first(line_ends) != 0 {
            return None;
        }
        cell_ends &= up_to_first(line_ends);
        ends.extend((0..cell_ends.count_ones()).map(|_| {
            let end = index * STRIDE + cell_ends.trailing_zeros() as usize;
            cell_ends &= cell_ends.wrapping_sub(1);
            end
        }));
        if line_ends != 0 {
            return Some(());
        }
    }
    None
}

/// The length of some regular rows that `text` starts with, with their line ends.
#[cfg(feature = "rayon")]
pub(super) fn whole_rows(text: &[u8], dialect: Dialect) -> usize {
    let (mut quoting, mut length) = (Quoting::ROW_START, 0);
    for (index, bytes) in text.as_chunks::<STRIDE>().0.iter().enumerate() {
        let (_, line_ends, 0) = quoting.pass(bytes, dialect) else { break };
        length = line_ends.checked_ilog2().map_or(length, |last| index * STRIDE + last as usize + 1);
    }
    length
}

/// What one stride tells the next.
struct Quoting {
    /// All ones inside quotes.
    inside: u64,
    /// 1 after a separator, a quote or the start of the row.
    may_open: u64,
    /// 1 after a closing quote.
    has_closed: u64,
}

impl Quoting {
    const ROW_START: Self = Self { inside: 0, may_open: 1, has_closed: 0 };

    /// The ends of cells and of lines that are outside quotes, and the places where the text is irregular.
    #[inline(always)]
    fn pass(&mut self, bytes: &[u8; STRIDE], dialect: Dialect) -> (u64, u64, u64) {
        let line_ends = mask(bytes, |lane| equal(lane, b'\n') | equal(lane, b'\r'));
        let cell_ends = line_ends | mask(bytes, |lane| equal(lane, dialect.separator));
        let quotes = if dialect.has_quoting { mask(bytes, |lane| equal(lane, b'"')) } else { 0 };
        let edges = cell_ends | quotes;
        let may_open = edges << 1 | std::mem::replace(&mut self.may_open, edges >> (STRIDE - 1));
        if quotes | self.inside | self.has_closed == 0 {
            return (cell_ends, line_ends, 0);
        }
        let inside = running_parity(quotes) ^ self.inside;
        let (opening, closing) = (quotes & inside, quotes & !inside);
        let strays = opening & !may_open | (closing << 1 | self.has_closed) & !edges;
        (self.inside, self.has_closed) = ((inside >> (STRIDE - 1)).wrapping_neg(), closing >> (STRIDE - 1));
        (cell_ends & !inside, line_ends & !inside, strays)
    }
}

#[inline(always)]
fn equal(lane: u8x16, byte: u8) -> u8x16 {
    lane.cmp_eq(u8x16::splat(byte))
}

#[inline(always)]
fn mask(bytes: &[u8; STRIDE], test: impl Fn(u8x16) -> u8x16) -> u64 {
    let lanes = bytes.as_chunks().0.iter().rev();
    lanes.fold(0, |mask, lane| mask << 16 | u64::from(test(u8x16::new(*lane)).move_mask() as u16))
}

/// The bits up to and including the lowest that is set, or all of them.
#[inline(always)]
fn up_to_first(bits: u64) -> u64 {
    bits ^ bits.wrapping_sub(1)
}

/// Each bit says whether an odd number are set up to and including it.
#[inline(always)]
fn running_parity(bits: u64) -> u64 {
    [1, 2, 4, 8, 16, 32].iter().fold(bits, |parity, shift| parity ^ parity << shift)
}
