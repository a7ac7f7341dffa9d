//! What a word is, and how words are counted and ranked.

use std::cmp::Reverse;

use collection_core::{Map, prelude::*};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

pub type Count = (String, usize);
pub type Totals = Map<String, usize>;

/// Large enough that most words of a block are repeats, and small enough to stay in the processor's cache.
pub const BLOCK_SIZE: usize = 1 << 20;

/// The words of `text` with their counts. A word that is spelt in several ways comes once for each.
///
/// Spellings are counted while they are still slices of the text, so only the distinct ones are lowercased and copied.
pub fn count_words(text: &str) -> Vec<Count> {
    pipe!(
        text.split(is_separator)
        |> reject(str::is_empty)
        |> frequency
        |> map_keys(word_of)
        |> filter_keys(!_.is_empty())
        |> to_vec
    )
}

/// An accent that is written as a character of its own is part of its word.
fn is_separator(character: char) -> bool {
    !character.is_alphabetic() && (character.is_ascii() || !is_combining_mark(character))
}

/// Lowercased and with its accents composed. Marks at the start belong to the symbol before the word.
fn word_of(spelling: &str) -> String {
    let word: String = spelling.trim_start_matches(is_combining_mark).to_lowercase();
    if word.is_ascii() { word } else { word.nfc().collect() }
}

pub fn add_count(mut totals: Totals, (word, count): Count) -> Totals {
    *totals.entry(word).or_default() += count;
    totals
}

/// The `n` words with the highest counts, and ties in alphabetical order.
#[curry]
pub fn most_frequent(n: usize, totals: Totals) -> impl Iterator<Item = Count> {
    pipe!(
        totals
        |> map(|(word, count): Count| (Reverse(count), word))
        |> sort
        |> take(n)
        |> map(|(Reverse(count), word): (Reverse<usize>, String)| (word, count))
    )
}

pub fn line((word, count): Count) -> String {
    format!("{count}\t{word}")
}
