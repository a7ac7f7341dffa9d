//! Small questions about raw tokens, for code that `syn` cannot parse: macro calls and half-typed input.

use proc_macro2::{Group, Ident, Literal, TokenStream, TokenTree};
use syn::ext::IdentExt;

pub fn is_punct(token: Option<&TokenTree>, character: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == character)
}

pub fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == word)
}

/// Whether the tokens start with `|>`.
pub fn is_separator(tokens: &[TokenTree]) -> bool {
    is_punct(tokens.first(), '|') && is_punct(tokens.get(1), '>')
}

/// Whether a group after these tokens is the input of a macro, or the rules of a new one.
pub fn ends_with_macro_name(tokens: &[TokenTree]) -> bool {
    let is_keyword = |name: &Ident| ["if", "in", "match", "move", "return", "while"].iter().any(|word| name == word);
    match tokens {
        [.., TokenTree::Ident(name), bang] if is_punct(Some(bang), '!') => !is_keyword(name),
        [.., rules, bang, _] => is_word(Some(rules), "macro_rules") && is_punct(Some(bang), '!'),
        _ => false,
    }
}

/// The group with other contents, in the same place.
pub fn map_group(group: &Group, change: impl FnOnce(TokenStream) -> TokenStream) -> TokenTree {
    let mut changed = Group::new(group.delimiter(), change(group.stream()));
    changed.set_span(group.span());
    changed.into()
}

/// Whether `test` holds anywhere in `tokens`, at any depth. It gets a token with those before and after it.
pub fn any_token(tokens: TokenStream, test: &mut impl FnMut(&[TokenTree], &TokenTree, &[TokenTree]) -> bool) -> bool {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    tokens.iter().enumerate().any(|(index, token)| {
        test(&tokens[..index], token, &tokens[index + 1..])
            || matches!(token, TokenTree::Group(group) if any_token(group.stream(), test))
    })
}

/// Whether the token after `before` names a field or a method. After `..` it does not.
pub fn follows_dot(before: &[TokenTree]) -> bool {
    matches!(before, [rest @ .., last] if is_punct(Some(last), '.') && !is_punct(rest.last(), '.'))
}

/// Whether the variable `name` may be used in `tokens`, inside a format string too.
pub fn mentions(tokens: TokenStream, name: &Ident) -> bool {
    let name = name.unraw().to_string();
    any_token(tokens, &mut |before: &[TokenTree], token: &TokenTree, _: &[TokenTree]| match token {
        TokenTree::Ident(ident) => ident.unraw() == name && !follows_dot(before),
        TokenTree::Literal(literal) => formatted_names(literal).contains(&name),
        _ => false,
    })
}

/// The variables that a format string captures: `width` and `name` in `"{name:>width$}"`.
pub fn formatted_names(literal: &Literal) -> Vec<String> {
    let text = literal.to_string().replace("{{", "");
    let is_name_part = |character: char| character.is_alphanumeric() || character == '_';
    text.split('{')
        .skip(1)
        .filter_map(|rest| rest.split_once('}'))
        .flat_map(|(inside, _)| {
            let (argument, format) = inside.split_once(':').unwrap_or((inside, ""));
            let counts = format.rsplit('$').skip(1).filter_map(move |part| part.rsplit(|c| !is_name_part(c)).next());
            counts.chain([argument])
        })
        .filter(|name: &&str| name.starts_with(|first: char| first.is_alphabetic() || first == '_'))
        .map(str::to_owned)
        .collect()
}

pub fn contains_word(tokens: TokenStream, word: &str) -> bool {
    any_token(tokens, &mut |_: &[TokenTree], token: &TokenTree, _: &[TokenTree]| is_word(Some(token), word))
}
