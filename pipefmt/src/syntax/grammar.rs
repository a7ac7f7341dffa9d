//! Finds the pipelines inside an argument, as the macro does: `syn` says where each starts and ends.
//!
//! `syn` reads a *skeleton* of the tokens, in which groups are empty and `|>` is spelt as the macro spells it.
//!
//! ```text
//! for n in a |> take(2) { … } 0.. |> .len()    for n in a || |z| take() {} 0.. |z| z.len()
//! ```

use std::ops::Range;

use proc_macro2::{Delimiter, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Pat, Result, Type};

use super::tokens::{ARROW, Kind, Token, ends_with_macro_name, expects_operand, has_arrow};

/// The places of the largest expressions that have a `|>`, among the contents of a group.
pub fn piped_expressions(tokens: &[Token]) -> Vec<Range<usize>> {
    let (mut found, mut start) = (Vec::new(), 0);
    for statement in tokens.split_inclusive(|token| token.is(";") || token.is("=>")) {
        let (mut at, end) = (start, start + statement.len());
        while has_arrow(&tokens[at..end]) {
            let is_binding = tokens[at].is("let") && !tokens[..at].last().is_some_and(|last| last.is("if"));
            let read = if is_binding { binding } else { expression };
            // What starts no expression, such as a comma or the keyword of an item, is passed over.
            let piece = at..at + length(&tokens[at..end], read).unwrap_or(1).max(1);
            at = piece.end;
            if piece.len() > 1 && has_arrow(&tokens[piece.clone()]) {
                found.push(piece);
            }
        }
        start = end;
    }
    found
}

/// The places in an expression that keywords set apart: patterns, and what `if`, `while`, `match` and `for` look at.
/// A `|>` there starts a pipeline of its own.
pub fn clauses(tokens: &[Token]) -> Vec<Range<usize>> {
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(token) = tokens.get(at) {
        at += 1;
        let read = match token.text {
            "let" | "for" => pattern,
            "if" | "while" | "match" | "in" => scrutinee,
            _ => continue,
        };
        let end = at + length(&tokens[at..], read).unwrap_or(0);
        found.push(at..end);
        at = end;
    }
    found
}

/// The tokens of an expression that are in none of its [`clauses`], each with its index.
pub fn own_tokens<'t>(tokens: &'t [Token<'t>]) -> impl Iterator<Item = (usize, &'t Token<'t>)> {
    let clauses = clauses(tokens);
    tokens.iter().enumerate().filter(move |(index, _)| !clauses.iter().any(|clause| clause.contains(index)))
}

/// Whether the tokens start with what would be a whole statement to Rust, but that the macro pipes or casts.
pub fn starts_with_piped_block(tokens: &[Token]) -> bool {
    let after_path = tokens.iter().position(|token| !token.is_name() && !token.is("::") && !token.is("!"));
    let end = match after_path.filter(|index| ends_with_macro_name(&tokens[..*index])) {
        Some(input) => Some(input + 1),
        None => length(tokens, statement),
    };
    let pair = end.and_then(|end| tokens.get(end.checked_sub(1)?..=end));
    matches!(pair, Some([last, next]) if last.is_braced() && (next.is(ARROW) || next.is("as")))
}

fn expression(input: ParseStream<'_>) -> Result<()> {
    input.parse::<Expr>().map(drop)
}

fn statement(input: ParseStream<'_>) -> Result<()> {
    Expr::parse_with_earlier_boundary_rule(input).map(drop)
}

fn scrutinee(input: ParseStream<'_>) -> Result<()> {
    Expr::parse_without_eager_brace(input).map(drop)
}

fn pattern(input: ParseStream<'_>) -> Result<()> {
    Pat::parse_multi_with_leading_vert(input).map(drop)
}

/// A `let` statement, up to its value.
fn binding(input: ParseStream<'_>) -> Result<()> {
    input.parse::<syn::Token![let]>()?;
    pattern(input)?;
    if input.parse::<Option<syn::Token![:]>>()?.is_some() {
        input.parse::<Type>()?;
    }
    input.parse::<syn::Token![=]>().map(drop)
}

/// How many of the tokens `read` takes, if it succeeds.
fn length(tokens: &[Token], read: fn(ParseStream<'_>) -> Result<()>) -> Option<usize> {
    let (text, starts) = skeleton(tokens);
    let stop = |input: ParseStream<'_>| {
        read(input)?;
        let stop = if input.is_empty() { text.len() } else { input.span().byte_range().start };
        input.parse::<TokenStream>().map(|_| stop)
    };
    stop.parse_str(&text).ok().map(|stop| starts.partition_point(|start| *start < stop))
}

/// With the place at which each token starts in it.
fn skeleton(tokens: &[Token]) -> (String, Vec<usize>) {
    let (mut text, mut starts) = (String::new(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        let before = &tokens[..index];
        if before.last().is_some_and(|last| last.span.end < token.span.start) {
            text.push(' ');
        }
        starts.push(text.len());
        text += match (token.kind, token.text) {
            (Kind::Group(Delimiter::Brace), _) => "{}",
            (Kind::Group(Delimiter::Bracket), _) => "[z]",
            (Kind::Group(_), _) => "()",
            (Kind::Word, "move") => "",
            (Kind::Word, word) if word.starts_with('$') => " z",
            (_, ARROW) if before.last().is_some_and(|last| last.is("..")) => " |z| ",
            (_, ARROW) => "|| |z| ",
            (_, ".") if expects_operand(before) => " z.",
            (_, written) => written,
        };
    }
    (text, starts)
}
