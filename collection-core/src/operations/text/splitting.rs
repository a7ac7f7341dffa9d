//! From text to items.

use core::str::{Chars, Lines, SplitWhitespace};

/// Yields the characters of `text`.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("hé0" |> chars |> to_vec), ['h', 'é', '0']);
/// ```
#[doc(alias = "fromString")]
#[inline]
pub fn chars(text: &str) -> Chars<'_> {
    text.chars()
}

/// Yields the lines of `text` without their ends, which are LF or CRLF. The last needs no end.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!("a\r\n\nb\n" |> lines |> to_vec), ["a", "", "b"]);
/// ```
#[inline]
pub fn lines(text: &str) -> Lines<'_> {
    text.lines()
}

/// Yields the parts of `text` between runs of Unicode white space.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(" a  b\tc\n" |> words |> to_vec), ["a", "b", "c"]);
/// ```
#[inline]
pub fn words(text: &str) -> SplitWhitespace<'_> {
    text.split_whitespace()
}
