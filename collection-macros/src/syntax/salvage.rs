//! Mends half-typed input into something that parses, so that an editor still sees the code around the cursor.
//!
//! An editor expands the input twice, as it is and with a name at the cursor, and looks for the cursor at the same
//! offset in both. So a `.` with nothing after it gets a stand-in name, and is expanded like any other field.

use proc_macro2::{Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Error, Result};

use super::tokens::{follows_dot, is_punct, map_group};

pub const STAND_IN: &str = "__unfinished";

pub enum Fault {
    /// The input is whole but for stand-ins, which [`report_stand_ins`] turns into errors.
    StandIn(Span),
    Error(Error),
}

impl Fault {
    pub fn span(&self) -> Span {
        match self {
            Self::StandIn(span) => *span,
            Self::Error(error) => error.span(),
        }
    }
}

/// Parses `tokens`. If that fails, it gives the fault together with the nearest form that parses.
pub fn parse_or_salvage<T>(
    tokens: &[TokenTree],
    parse: impl Fn(TokenStream) -> Result<T>,
) -> (Option<T>, Option<Fault>) {
    let error = match parse(tokens.iter().cloned().collect()) {
        Ok(parsed) => return (Some(parsed), None),
        Err(error) => error,
    };
    match parse(with_stand_ins(tokens)) {
        Ok(mended) => (Some(mended), Some(Fault::StandIn(error.span()))),
        Err(_) => (shortened(tokens).find_map(|shorter| parse(shorter).ok()), Some(Fault::Error(error))),
    }
}

/// Puts an error in the place of each stand-in of an expansion, without moving what comes before it.
///
/// Every type has `into`, and an index that is an error spares its base the errors that it would have.
pub fn report_stand_ins(expansion: TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(expansion);
    let report = |(index, token): (usize, &TokenTree)| match token {
        TokenTree::Ident(name) if name == STAND_IN && follows_dot(&tokens[..index]) => {
            let message = "this is unfinished: a field or a method has to follow the `.`";
            let error = Error::new(name.span(), message).into_compile_error();
            quote_spanned!(name.span()=> into()[#error])
        }
        TokenTree::Group(group) => map_group(group, report_stand_ins).into(),
        other => other.clone().into(),
    };
    tokens.iter().enumerate().flat_map(report).collect()
}

/// The input without more and more of its end. A call never loses its arguments, since it would then be another
/// expression with errors of its own.
fn shortened(tokens: &[TokenTree]) -> impl Iterator<Item = TokenStream> {
    let ends = (1..tokens.len()).rev().filter(|end| !matches!(tokens[*end], TokenTree::Group(_)));
    ends.map(|end| tokens[..end].iter().cloned().collect())
}

fn with_stand_ins(tokens: &[TokenTree]) -> TokenStream {
    let mend = |(index, token): (usize, &TokenTree)| {
        if let TokenTree::Group(group) = token {
            return vec![map_group(group, |contents| with_stand_ins(&Vec::from_iter(contents)))];
        }
        if let Some((position, dot)) = position_and_dot(token).filter(|_| follows_dot(&tokens[..index])) {
            return vec![position.into(), dot.into(), Ident::new(STAND_IN, token.span()).into()];
        }
        let next = tokens.get(index + 1);
        let is_followed = matches!(next, Some(TokenTree::Ident(_) | TokenTree::Literal(_))) || is_punct(next, '.');
        let is_dangling = follows_dot(&tokens[..=index]) && !is_followed;
        [token.clone()].into_iter().chain(is_dangling.then(|| Ident::new(STAND_IN, token.span()).into())).collect()
    };
    tokens.iter().enumerate().flat_map(mend).collect()
}

/// The end of `pair.1.` is read as one number.
fn position_and_dot(token: &TokenTree) -> Option<(Literal, Punct)> {
    let mut position = Literal::u32_unsuffixed(token.to_string().strip_suffix('.')?.parse().ok()?);
    let mut dot = Punct::new('.', Spacing::Alone);
    position.set_span(token.span());
    dot.set_span(token.span());
    Some((position, dot))
}
