//! Renames `self` in a body. A closure that holds `self` by value must bind a clone of it, and `let self` is not
//! Rust.

use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use syn::Expr;

use crate::syntax::tokens::{is_punct, is_word, mentions};

const NAME: &str = "__self";

/// The new name. It has the hygiene of the `self` that it replaces, so that a format string can capture it.
pub fn renamed(span: Span) -> Ident {
    Ident::new(NAME, span)
}

pub fn rename_in(body: &Group) -> Group {
    rewrite(body, false)
}

fn rewrite(group: &Group, in_macro: bool) -> Group {
    let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
    // A nested method has a `self` of its own, up to the end of its body.
    let mut in_nested_function = false;
    let mut rewritten = TokenStream::new();
    for (index, token) in tokens.iter().enumerate() {
        let (previous, next) = (tokens[..index].last(), tokens.get(index + 1));
        let starts_path = is_punct(next, ':') && is_punct(tokens.get(index + 2), ':');
        let is_import_list = matches!(&tokens[..index], [.., first, second] if is_punct(Some(first), ':') && is_punct(Some(second), ':'));
        rewritten.extend([match token {
            _ if in_nested_function => token.clone(),
            TokenTree::Ident(name) if name == "self" && !starts_path => renamed(name.span()).into(),
            TokenTree::Literal(text) if in_macro => rename_in_format_string(text).into(),
            TokenTree::Group(inner) if !is_import_list => protect(inner, in_macro || is_punct(previous, '!')).into(),
            _ => token.clone(),
        }]);
        let ends_function = is_punct(Some(token), ';')
            || matches!(token, TokenTree::Group(body) if body.delimiter() == Delimiter::Brace);
        in_nested_function = in_nested_function && !ends_function
            || is_word(Some(token), "fn") && matches!(next, Some(TokenTree::Ident(_)));
    }
    let mut rewritten = Group::new(group.delimiter(), rewritten);
    rewritten.set_span(group.span());
    rewritten
}

/// Rewrites a group if it has to. The compiler ignores an invisible group once a macro has handled it, so a
/// fragment such as `a + b` gets parentheses.
fn protect(group: &Group, in_macro: bool) -> Group {
    let has_self = mentions(group.stream(), &Ident::new("self", group.span()));
    let group = if has_self { rewrite(group, in_macro) } else { group.clone() };
    let is_loose =
        || matches!(syn::parse2(group.stream()), Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) | Expr::Unary(_)));
    if group.delimiter() == Delimiter::None && is_loose() {
        Group::new(Delimiter::Parenthesis, group.stream())
    } else {
        group
    }
}

fn rename_in_format_string(literal: &Literal) -> Literal {
    let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) else { return literal.clone() };
    let rename = |part: &str| part.replace("{self}", &format!("{{{NAME}}}")).replace("{self:", &format!("{{{NAME}:"));
    let renamed = text.value().split("{{").map(rename).collect::<Vec<String>>().join("{{");
    if renamed == text.value() {
        return literal.clone();
    }
    let mut renamed = Literal::string(&renamed);
    renamed.set_span(literal.span());
    renamed
}
