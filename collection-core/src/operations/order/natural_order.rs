//! Keys that order text as people order file names.

/// Returns a key that orders runs of ASCII digits, of any length, by value, and all else by code point.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a10", "a2", "B"] |> sort_by(natural) |> to_vec), ["B", "a2", "a10"]);
/// ```
///
/// Leading zeros do not count, so `"a01"` ties with `"a1"`. Signs and decimal points are ordinary characters.
#[doc(alias = "SORT_NATURAL")]
pub fn natural(text: &str) -> NaturalKey {
    let mut key = Vec::with_capacity(text.len() + 4);
    for run in text.as_bytes().chunk_by(|left, right| left.is_ascii_digit() == right.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            push_number(&mut key, run);
        } else {
            key.extend_from_slice(run);
        }
    }
    NaturalKey(key)
}

/// Like [`natural`], ignoring case.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!(["a10", "a2", "B"] |> sort_by(natural_caseless) |> to_vec), ["a2", "a10", "B"]);
/// ```
#[doc(alias = "SORT_FLAG_CASE")]
pub fn natural_caseless(text: &str) -> NaturalKey {
    if text.is_ascii() {
        return natural(&text.to_ascii_lowercase());
    }
    // Going through upper case joins letters that have several lower-case forms, such as σ and ς.
    natural(&text.chars().flat_map(char::to_uppercase).flat_map(char::to_lowercase).collect::<String>())
}

/// The key that [`natural`] and [`natural_caseless`] return.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NaturalKey(Vec<u8>);

/// Writes a number so that bytes compare as values do: a `0` to rank it among other characters, its length, its digits.
fn push_number(key: &mut Vec<u8>, digits: &[u8]) {
    let zeros = digits.iter().take_while(|digit| **digit == b'0').count();
    let digits = &digits[zeros..];
    let short_length = u8::try_from(digits.len()).unwrap_or(u8::MAX);
    key.extend([b'0', short_length]);
    if short_length == u8::MAX {
        key.extend(digits.len().to_be_bytes());
    }
    key.extend_from_slice(digits);
}
