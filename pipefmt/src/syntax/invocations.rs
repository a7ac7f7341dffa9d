//! Finds each call of `pipe!`.

use std::ops::Range;

use super::tokens::{ARROW, Kind, Token, joined, span_of};

pub struct Invocation<'t> {
    /// The macro's path and its `!`.
    pub name: &'t [Token<'t>],
    pub input: &'t Token<'t>,
    /// Whether it is a statement that its braces end, with no `;`.
    pub ends_statement: bool,
}

impl Invocation<'_> {
    pub fn span(&self) -> Range<usize> {
        span_of(self.name).start..self.input.span.end
    }
}

/// Those that `rustfmt::skip::macros` does not cover, each before the ones inside it.
pub fn invocations<'t>(tokens: &'t [Token<'t>]) -> Vec<Invocation<'t>> {
    let (mut found, mut is_skipping) = (Vec::new(), false);
    for (index, token) in tokens.iter().enumerate() {
        let (before, after) = (&tokens[..index], &tokens[index + 1..]);
        if skips_pipe(token) {
            if before.last().is_some_and(|last| last.is("!")) {
                break;
            }
            is_skipping = true;
        } else if is_skipping {
            is_skipping = !(token.is(";") || token.is_braced() && !after.first().is_some_and(|next| next.is("else")));
        } else if let Kind::Group(_) = token.kind {
            found.extend(invocation(before, token, after));
            found.extend(invocations(&token.contents));
        }
    }
    found
}

fn invocation<'t>(before: &'t [Token<'t>], input: &'t Token<'t>, after: &[Token]) -> Option<Invocation<'t>> {
    let [outside @ .., Token { text: "pipe", .. }, Token { text: "!", .. }] = before else { return None };
    let mut outside = outside;
    while let [rest @ .., Token { text: "::", .. }] = outside {
        outside = rest.split_last().filter(|(segment, _)| segment.is_name()).map_or(rest, |(_, rest)| rest);
    }
    let ends_statement = input.is_braced()
        && outside.last().is_none_or(|last| last.is(";") || last.is_braced())
        && after.first().is_some_and(|next| ![";", ",", ".", "?", "as", ARROW].contains(&next.text));
    Some(Invocation { name: &before[outside.len()..], input, ends_statement })
}

/// The names in the brackets of an attribute, if it is `rustfmt::skip::<what>(…)`.
fn skipped<'t>(brackets: &'t Token<'t>, what: &str) -> Option<&'t [Token<'t>]> {
    let (names, path) = brackets.contents.split_last()?;
    let is_skip = path.first()?.is("rustfmt") && joined(path) == format!("rustfmt::skip::{what}");
    is_skip.then_some(&names.contents)
}

pub fn skips_pipe(brackets: &Token) -> bool {
    skipped(brackets, "macros").is_some_and(|names| names.iter().any(|name| name.is("pipe")))
}

/// The attributes of a crate's root that rustfmt applies to all of its modules.
pub fn crate_wide_skips(root: &[Token]) -> String {
    let is_skip = |brackets| ["macros", "attributes"].iter().any(|what| skipped(brackets, what).is_some());
    let attributes = root.chunks_exact(3).take_while(|attribute| attribute[0].is("#") && attribute[1].is("!"));
    attributes.filter(|attribute| is_skip(&attribute[2])).map(joined).collect()
}
