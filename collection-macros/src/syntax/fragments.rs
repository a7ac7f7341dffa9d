//! Keeps each fragment of a `macro_rules!` in one piece.
//!
//! A fragment arrives in an invisible group, which the compiler ignores once a procedural macro has rebuilt the tokens
//! around it. With `$e = 1 + 2`, `_ * $e` would then mean `_ * 1 + 2`. So where that matters the group is made visible.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::Expr;

use super::tokens::{any_token, contains_word, ends_with_macro_name, is_punct, is_separator, is_word, map_group};
use crate::runtime::site;

/// The input of another macro stays as it is, unless a `_` in it means that it will be rebuilt.
pub fn kept_whole(tokens: TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(tokens);
    let keep = |(index, token): (usize, &TokenTree)| {
        let (before, after) = (&tokens[..index], &tokens[index + 1..]);
        if let TokenTree::Group(group) = token
            && is_let_statement(group)
        {
            // `syn` would read the group as an expression.
            let semicolon = (!is_punct(after.first(), ';')).then(|| quote!(;));
            return kept_whole(group.stream()).into_iter().chain(semicolon.into_iter().flatten()).collect();
        }
        let kept: TokenTree = match token {
            TokenTree::Group(group) if ends_with_macro_name(before) && !contains_word(group.stream(), "_") => {
                token.clone()
            }
            TokenTree::Group(group)
                if group.delimiter() == Delimiter::None && could_come_apart(before, group, after) =>
            {
                let mut visible = Group::new(Delimiter::Parenthesis, kept_whole(group.stream()));
                visible.set_span(site(group.span()));
                visible.into()
            }
            // A group that is rebuilt loses the spans of its two delimiters.
            TokenTree::Group(group) if has_fragment(group) => map_group(group, kept_whole),
            other => other.clone(),
        };
        TokenStream::from(kept)
    };
    tokens.iter().enumerate().flat_map(keep).collect()
}

fn is_let_statement(group: &Group) -> bool {
    group.delimiter() == Delimiter::None && is_word(group.stream().into_iter().next().as_ref(), "let")
}

fn has_fragment(group: &Group) -> bool {
    any_token(
        group.stream(),
        &mut |_, token, _| matches!(token, TokenTree::Group(inner) if inner.delimiter() == Delimiter::None),
    )
}

fn could_come_apart(before: &[TokenTree], fragment: &Group, after: &[TokenTree]) -> bool {
    let is_bound = |token: Option<&TokenTree>| token.is_none() || is_punct(token, ',') || is_punct(token, ';');
    let follows_separator = before.len() >= 2 && is_separator(&before[before.len() - 2..]);
    if (is_bound(before.last()) || follows_separator) && (is_bound(after.first()) || is_separator(after)) {
        return false;
    }
    if is_word(before.last(), "as") {
        return is_punct(after.first(), '<');
    }
    let is_followed_by =
        |delimiter| matches!(after.first(), Some(TokenTree::Group(next)) if next.delimiter() == delimiter);
    let is_called = is_followed_by(Delimiter::Parenthesis);
    let has_suffix = is_punct(after.first(), '.') && !is_punct(after.get(1), '.')
        || is_punct(after.first(), '?')
        || is_followed_by(Delimiter::Bracket)
        || is_called;
    match syn::parse2(fragment.stream()).map(ungrouped) {
        // These bind more tightly than any operator, and may as well be types or patterns.
        Ok(Expr::Unary(_) | Expr::Reference(_) | Expr::RawAddr(_)) => has_suffix,
        Ok(Expr::Lit(_)) => has_suffix && fragment.stream().to_string().starts_with('-'),
        Ok(Expr::Field(_)) => is_called,
        // At the start of a statement, these would end it.
        Ok(Expr::If(_) | Expr::Match(_)) => {
            matches!(after.first(), Some(TokenTree::Punct(_))) && !is_bound(after.first())
        }
        Ok(Expr::Assign(_) | Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) | Expr::Struct(_)) => true,
        Ok(Expr::Break(_) | Expr::Closure(_) | Expr::Return(_)) => true,
        Ok(_) => false,
        Err(_) => is_punct(before.last(), '@'),
    }
}

fn ungrouped(expression: Expr) -> Expr {
    if let Expr::Group(group) = expression { ungrouped(*group.expr) } else { expression }
}
