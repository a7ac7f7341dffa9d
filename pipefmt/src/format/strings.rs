//! Guards pipelines that have a string of several lines against rustfmt.
//!
//! It indents a macro that it cannot parse line by line, until the leftmost line stands under the first. But it can
//! take a line of a string for code. Then it spoils the string, or moves the other lines further on every run.

use std::iter::zip;

use super::pipeline::outermost_spans;
use crate::syntax::leaves::{Leaf, leaves};
use crate::syntax::tokens::has_line_break_in_value;

/// `formatted`, in which each pipeline that has suffered either is as it is in `source`.
pub fn put_back(source: &str, mut formatted: String) -> String {
    if source == formatted || long_strings(source).is_empty() {
        return formatted;
    }
    for (old, new) in zip(outermost_spans(source), outermost_spans(&formatted)).rev() {
        let (original, pipeline) = (&source[old], &formatted[new.clone()]);
        let margin = indent(formatted[..new.start].rsplit('\n').next().unwrap_or_default());
        let is_only_moved = original.lines().map(str::trim).eq(pipeline.lines().map(str::trim));
        if zip(long_strings(original), long_strings(pipeline)).any(is_spoilt)
            || is_only_moved && is_adrift(pipeline, margin)
        {
            formatted.replace_range(new, original);
        }
    }
    formatted
}

fn long_strings(text: &str) -> Vec<Leaf<'_>> {
    let mut strings = leaves(text).unwrap_or_default();
    strings.retain(|leaf| has_line_break_in_value(leaf.text));
    strings
}

fn is_spoilt((old, new): (Leaf, Leaf)) -> bool {
    old.text.split_whitespace().eq(new.text.split_whitespace()) && old.text.lines().ne(new.text.lines())
}

/// Whether it ends as a macro that rustfmt indents does, and yet none of its later lines of code is at the margin.
fn is_adrift(pipeline: &str, margin: usize) -> bool {
    let strings = long_strings(pipeline);
    let breaks = pipeline.match_indices('\n').map(|(at, _)| at);
    let lines =
        breaks.filter(|at| !strings.iter().any(|string| string.span.contains(at))).map(|at| &pipeline[at + 1..]);
    !strings.is_empty()
        && pipeline.lines().next_back().is_some_and(|last| last.chars().all(|letter| " \t)]}".contains(letter)))
        && lines.filter(|line| !line.starts_with('\n')).all(|line| indent(line) > margin)
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}
