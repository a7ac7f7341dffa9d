//! Cuts the contents of a group into stages or fields.

use super::tokens::{ARROW, Kind, Token, expects_operand};

/// Some tokens, and the separator after them.
pub struct Element<'t> {
    pub tokens: &'t [Token<'t>],
    pub separator: Option<&'t Token<'t>>,
}

/// Cuts at each `,`, `;` and `=>`, but not at the commas of generic arguments or of a closure's parameters.
pub fn elements<'t>(tokens: &'t [Token<'t>]) -> Vec<Element<'t>> {
    let (mut angles, mut in_parameters, mut in_type) = (0, false, false);
    cut(tokens, |before, token| {
        match token.text {
            ";" | "=>" | ARROW => (angles, in_parameters) = (0, false),
            "<" if angles > 0 || in_type || opens_generics(before) => angles += 1,
            ">" if angles > 0 => angles -= 1,
            "|" => in_parameters = !in_parameters && expects_operand(before),
            _ => {}
        }
        let starts_type = token.is("as") || token.is("->") || token.is(":") && before.last().is_some_and(|t| t.is("_"));
        in_type = starts_type || in_type && (token.kind == Kind::Word || ["::", "&", "'", "*"].contains(&token.text));
        token.is(";") || token.is("=>") || token.is(",") && angles == 0 && !in_parameters
    })
}

/// The second half of `<<` is followed by an operand too.
fn opens_generics(before: &[Token]) -> bool {
    expects_operand(before) && !before.last().is_some_and(|last| last.is("<"))
}

/// Cuts at each `|>`.
pub fn parts<'t>(tokens: &'t [Token<'t>]) -> Vec<Element<'t>> {
    cut(tokens, |_, token| token.is(ARROW))
}

fn cut<'t>(tokens: &'t [Token<'t>], mut separates: impl FnMut(&[Token], &Token) -> bool) -> Vec<Element<'t>> {
    let (mut elements, mut start) = (Vec::new(), 0);
    for (index, token) in tokens.iter().enumerate() {
        if separates(&tokens[..index], token) {
            elements.push(Element { tokens: &tokens[start..index], separator: Some(token) });
            start = index + 1;
        }
    }
    if start < tokens.len() {
        elements.push(Element { tokens: &tokens[start..], separator: None });
    }
    elements
}

/// What follows the parameters, if these tokens are a closure.
pub fn closure_body<'t>(tokens: &'t [Token<'t>]) -> Option<&'t [Token<'t>]> {
    match tokens {
        [first, rest @ ..] if first.is("move") || first.is("async") => closure_body(rest),
        [first, rest @ ..] if first.is("||") => Some(rest),
        [first, rest @ ..] if first.is("|") => Some(&rest[rest.iter().position(|token| token.is("|"))? + 1..]),
        _ => None,
    }
}

/// Whether a field starts with `name:`.
pub fn is_named(field: &[Token]) -> bool {
    matches!(field, [name, colon, ..] if name.kind == Kind::Word && colon.is(":"))
}

/// Whether `group` is a list in a `use`.
pub fn is_import(before: &[Token], group: &Token) -> bool {
    group.is_braced() && before.last().is_some_and(|last| last.is("::") || last.is("use"))
}

/// Whether `group` is a record. No block starts with `name:`, or with a variable or a field and then a comma.
pub fn is_record(before: &[Token], group: &Token) -> bool {
    let starts_as_record = |first: &Element| {
        let is_field = matches!(first.tokens, [_] | [.., Token { text: ".", .. }, _]);
        is_named(first.tokens) || is_field && first.separator.is_some_and(|separator| separator.is(","))
    };
    group.is_braced() && expects_operand(before) && elements(&group.contents).first().is_some_and(starts_as_record)
}
