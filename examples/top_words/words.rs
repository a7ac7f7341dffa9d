//! What a word is, and how words are counted and ranked.

use std::cmp::Reverse;

use collection_core::prelude::*;
use compact_str::CompactString;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

pub const BLOCK_SIZE: usize = 64 << 10;

pub type Count = (String, usize);

/// Short keys lie in the table itself, which spares a cache miss for each word of the text.
pub type Totals = foldhash::HashMap<CompactString, usize>;

/// How often each word occurs. Spellings are counted as they stand, so only the distinct ones are lowercased.
pub fn count_words(blocks: impl IntoIterator<Item = String>) -> Totals {
    pipe!(
        blocks
        |> fold(Totals::default(), add_spellings)
        |> map_keys(word_of)
        |> filter_keys(!_.is_empty())
        |> fold(Totals::default(), add_count)
    )
}

/// The `n` words with the highest counts, and ties in alphabetical order.
#[curry]
pub fn most_frequent(n: usize, totals: Totals) -> impl Iterator<Item = Count> {
    pipe!(totals |> sort_by((Reverse(_.1), _.0)) |> take(n) |> map_keys(_.into_string()))
}

pub fn line((word, count): Count) -> String {
    format!("{count}\t{word}")
}

fn add_spellings(mut totals: Totals, text: &str) -> Totals {
    for spelling in pipe!(text.split(is_separator) |> reject(str::is_empty)) {
        // Unlike `entry`, this copies a spelling only when it is new.
        match totals.get_mut(spelling) {
            Some(total) => *total += 1,
            None => _ = totals.insert(spelling.into(), 1),
        }
    }
    totals
}

pub fn add_count(mut totals: Totals, (word, count): Count) -> Totals {
    *totals.entry(word.into()).or_default() += count;
    totals
}

/// An accent that is written as a character of its own is part of its word.
fn is_separator(character: char) -> bool {
    if character.is_ascii() {
        !character.is_ascii_alphabetic()
    } else {
        !character.is_alphabetic() && !is_combining_mark(character)
    }
}

/// Lowercased and with its accents composed. Marks at the start belong to the symbol before the word.
fn word_of(spelling: &str) -> String {
    let word = spelling.trim_start_matches(is_combining_mark).to_lowercase();
    if word.is_ascii() { word } else { word.nfc().collect() }
}
