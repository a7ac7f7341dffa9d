//! Cuts half-typed input back to something that parses, so that an editor still sees the code around the cursor.

use proc_macro2::{Group, TokenStream, TokenTree};
use syn::{Error, Result};

use super::tokens::{follows_dot, is_punct};

/// Parses `tokens`. If that fails, it gives the error together with the longest shortened form that parses.
pub fn parse_or_salvage<T>(
    tokens: &[TokenTree],
    parse: impl Fn(TokenStream) -> Result<T>,
) -> (Option<T>, Option<Error>) {
    match parse(tokens.iter().cloned().collect()) {
        Ok(parsed) => (Some(parsed), None),
        Err(error) => (shortened(tokens).find_map(|shorter| parse(shorter).ok()), Some(error)),
    }
}

/// The input without more and more of its end. A call never loses its arguments, since it would then be another
/// expression with errors of its own.
fn shortened(tokens: &[TokenTree]) -> impl Iterator<Item = TokenStream> {
    let ends = (1..tokens.len()).rev().filter(|end| !matches!(tokens[*end], TokenTree::Group(_)));
    let starts = ends.map(|end| tokens[..end].iter().cloned().collect());
    std::iter::once(without_dangling_dots(tokens)).chain(starts)
}

/// Takes out each `.` that has nothing after it yet, which is where an editor is asked to complete.
fn without_dangling_dots(tokens: &[TokenTree]) -> TokenStream {
    let keep = |(index, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) => {
            let contents: Vec<TokenTree> = group.stream().into_iter().collect();
            let mut mended = Group::new(group.delimiter(), without_dangling_dots(&contents));
            mended.set_span(group.span());
            Some(mended.into())
        }
        _ => {
            let next = tokens.get(index + 1);
            let is_dangling = follows_dot(&tokens[..=index]) && (next.is_none() || is_punct(next, ','));
            (!is_dangling).then(|| token.clone())
        }
    };
    tokens.iter().enumerate().filter_map(keep).collect()
}
