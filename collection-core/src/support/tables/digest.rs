//! What a table learns of a key by hashing it.
//!
//! The tables are generic over `Hash`, so a `Hasher` is the one place where they see what a key is made of. Once a
//! key's `hash` is inlined, the number and the kinds of its parts are constants, and the paths for other keys vanish.

use core::hash::{BuildHasher, Hash, Hasher};
use foldhash::fast::{FoldHasher, RandomState};

/// Text of up to this many bytes fits two words, with its length.
const SHORT_TEXT: usize = 15;
/// A key of more words than this is not packed.
const MOST_WORDS: usize = 8;
/// What std writes after each text.
const END_OF_TEXT: u8 = 0xff;

/// A hasher that also keeps what it is given: a word for each integer, and two for each short text.
pub struct Digest {
    hasher: FoldHasher<'static>,
    /// The latest first.
    words: [u64; MOST_WORDS],
    /// It goes on counting when `words` is full.
    width: usize,
    has_text: bool,
    is_incomplete: bool,
    follows_text: bool,
}

impl Digest {
    #[inline(always)]
    pub(crate) fn new(seed: &RandomState) -> Self {
        Self {
            hasher: seed.build_hasher(),
            words: [0; MOST_WORDS],
            width: 0,
            has_text: false,
            is_incomplete: false,
            follows_text: false,
        }
    }

    #[inline(always)]
    pub(crate) fn of(seed: &RandomState, key: &(impl Hash + ?Sized)) -> Self {
        let mut digest = Self::new(seed);
        key.hash(&mut digest);
        digest
    }

    #[inline(always)]
    pub(super) fn short_hash(&self) -> ShortHash {
        ShortHash(self.finish() as u32)
    }

    /// The integer that is all that was hashed. Keys that differ may share it.
    #[inline(always)]
    pub(super) fn integer(&self) -> Option<i64> {
        (self.width == 1 && !self.has_text).then_some(self.words[0].cast_signed())
    }

    /// All that was hashed, if there was text in it and it fits. For a plain type, equal words mean equal keys.
    #[inline(always)]
    pub(super) fn packed(&self) -> Option<&[u64]> {
        self.words.get(..self.width).filter(|_| self.has_text && !self.is_incomplete)
    }

    /// A copy, since lending the words to a call would keep the whole digest in memory.
    #[inline(always)]
    pub(super) fn words(&self) -> [u64; MOST_WORDS] {
        self.words
    }

    #[inline(always)]
    fn keep(&mut self, word: u64) {
        // A store at `width` would keep the whole digest in memory, where this shift is only a renaming of registers.
        let [a, b, c, d, e, f, g, _] = self.words;
        self.words = [word, a, b, c, d, e, f, g];
        self.width += 1;
        self.follows_text = false;
    }
}

/// Reads the text from both ends, which takes no loop. The reads overlap, and the length says by how much.
#[inline(always)]
fn pack(text: &[u8]) -> [u64; 2] {
    let length = text.len() as u64;
    if let (Some(head), Some(tail)) = (text.first_chunk(), text.last_chunk()) {
        // The first byte of the tail is in the head too, so the length can take its place.
        [u64::from_le_bytes(*head), u64::from_le_bytes(*tail) & !0xff | length]
    } else if let (Some(head), Some(tail)) = (text.first_chunk(), text.last_chunk()) {
        [u32::from_le_bytes(*head).into(), u64::from(u32::from_le_bytes(*tail)) << 8 | length]
    } else if let (Some(head), Some(tail)) = (text.first(), text.last()) {
        [u32::from_le_bytes([*head, text[text.len() / 2], *tail, 0]).into(), length]
    } else {
        [0, 0]
    }
}

macro_rules! integers {
    ($($write:ident: $Integer:ty),+) => {$(
        #[inline(always)]
        fn $write(&mut self, integer: $Integer) {
            self.hasher.$write(integer);
            self.keep(integer as u64);
        }
    )+};
}

impl Hasher for Digest {
    #[inline(always)]
    fn finish(&self) -> u64 {
        self.hasher.finish()
    }

    #[inline(always)]
    fn write(&mut self, text: &[u8]) {
        let words = if text.len() <= SHORT_TEXT {
            let [low, high] = pack(text);
            self.hasher.write_u128(u128::from(high) << 64 | u128::from(low));
            [low, high]
        } else {
            self.hasher.write(text);
            self.is_incomplete = true;
            [0, 0]
        };
        self.keep(words[0]);
        self.keep(words[1]);
        (self.has_text, self.follows_text) = (true, true);
    }

    #[inline(always)]
    fn write_u8(&mut self, byte: u8) {
        // The length of the text already says where it ends.
        if !(self.follows_text && byte == END_OF_TEXT) {
            self.hasher.write_u8(byte);
            self.keep(byte.into());
        }
        self.follows_text = false;
    }

    #[inline(always)]
    fn write_u128(&mut self, integer: u128) {
        self.hasher.write_u128(integer);
        self.keep(integer as u64);
        self.keep((integer >> 64) as u64);
    }

    integers!(write_u16: u16, write_u32: u32, write_u64: u64, write_usize: usize);
    // By default these would lose their sign, and -1 would lie far from 0.
    integers!(write_i8: i8, write_i16: i16, write_i32: i32, write_i64: i64, write_isize: isize);
}

/// Half of a hash, which is enough to grow a table, and to pass over nearly all other keys without reading them.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct ShortHash(u32);

impl ShortHash {
    /// The table takes a place from the low bits and a tag from the high ones, so both have to vary.
    #[inline(always)]
    pub(super) fn widened(self) -> u64 {
        u64::from(self.0) << 32 | u64::from(self.0)
    }
}
