//! Passing over most rows without reading their names. A macro runs unoptimised, where any search of text is slow.

/// A Bloom filter of names, with one bit for each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NameFilter(u128);

impl NameFilter {
    /// Spaces separate the names.
    pub const fn of(names: &str) -> Self {
        let (mut rest, mut bits, mut hash) = (names.as_bytes(), 0, 0u32);
        while let [byte, later @ ..] = rest {
            hash = if byte.is_ascii_whitespace() { 0 } else { hash.wrapping_mul(31).wrapping_add(*byte as u32) };
            if matches!(later, [] | [b' ' | b'\n', ..]) {
                bits |= 1 << (hash % u128::BITS);
            }
            rest = later;
        }
        Self(bits)
    }

    pub fn may_share_a_name(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}
