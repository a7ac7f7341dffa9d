//! Guards the strings of pipelines against rustfmt, which indents a macro that it cannot parse line by line, and can
//! take a line of a string for code.

use super::pipeline::pipelines;
use crate::syntax::leaves::{Leaf, leaves};
use crate::syntax::tokens::has_line_break_in_value;

/// `formatted`, with each string of several lines in a pipeline as it is in `source`.
pub fn put_back(source: &str, mut formatted: String) -> String {
    if source == formatted {
        return formatted;
    }
    let originals = strings_in_pipelines(source);
    if originals.is_empty() {
        return formatted;
    }
    let found = strings_in_pipelines(&formatted);
    let has_same_words = |old: &Leaf, new: &Leaf| old.text.split_whitespace().eq(new.text.split_whitespace());
    let is_spoilt = |(old, new): &(&Leaf, &Leaf)| has_same_words(old, new) && old.text.lines().ne(new.text.lines());
    let spoilt = originals.iter().zip(&found).filter(is_spoilt);
    for (text, span) in Vec::from_iter(spoilt.map(|(old, new)| (old.text, new.span.clone())).rev()) {
        formatted.replace_range(span, text);
    }
    formatted
}

fn strings_in_pipelines(text: &str) -> Vec<Leaf<'_>> {
    let mut strings = leaves(text).unwrap_or_default();
    strings.retain(|leaf| has_line_break_in_value(leaf.text));
    if !strings.is_empty() {
        let pipelines = pipelines(text);
        strings.retain(|string| pipelines.iter().any(|pipeline| pipeline.span.contains(&string.span.start)));
    }
    strings
}
