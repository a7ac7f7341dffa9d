//! Spells what is inside an argument as Rust, so that `syn` finds where each pipeline starts and ends.
//!
//! A *marker* is Rust with a reserved name, which stands for syntax of ours until [`super::nesting`] reads it back.
//!
//! | Written | Marked | Since |
//! | --- | --- | --- |
//! | `a \|> f` | `a \|\| \|__then\| f` | `\|\|` is the loosest operator that may follow a range, and any stage can be a body |
//! | `0.. \|> f` | `0.. \|__then\| f` | an open range takes no operator |
//! | `match a {} \|> f` | `match a {}.__operand \|\| …` | a statement would otherwise end with its block |
//! | `move _ + n` | `\|__move\| _ + n` | it reaches as far as a closure does |
//! | `a \|> .len()` | `a \|\| \|__then\| __chain_root.len()` | a method needs a receiver |

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

use super::braces;
use crate::runtime::local;
use crate::syntax::nested::MOVE;
use crate::syntax::tokens::{ends_with_macro_name, is_punct, is_separator, is_word, map_group};

pub const THEN: &str = "__then";
pub const OPERAND: &str = "__operand";
/// The stage after a `|>` that has none.
pub const MISSING: &str = "__missing";
const CHAIN_ROOT: &str = "chain_root";

/// What makes the `.method()` that starts with `dot` an expression.
pub fn chain_root(dot: &TokenTree) -> Ident {
    local(CHAIN_ROOT, dot.span())
}

pub fn is_chain_root(name: &Ident) -> bool {
    *name == local(CHAIN_ROOT, name.span())
}

/// Marks what is inside each group among `tokens`, which stand within `delimiter`.
pub fn in_groups(tokens: &[TokenTree], delimiter: Delimiter) -> Vec<TokenTree> {
    let mark = |(index, token): (usize, &TokenTree)| match (token, &tokens[..index]) {
        // The input of a macro may mean something else to it.
        (TokenTree::Group(group), before) if !ends_with_macro_name(before) && !is_import(before, group) => {
            let group = map_group(group, |contents| marked(&in_groups(&Vec::from_iter(contents), group.delimiter())));
            braces::as_record(before, &group, delimiter).unwrap_or(group)
        }
        _ => token.clone(),
    };
    tokens.iter().enumerate().map(mark).collect()
}

fn is_import(before: &[TokenTree], group: &Group) -> bool {
    let follows_path =
        matches!(before, [.., first, second] if is_punct(Some(first), ':') && is_punct(Some(second), ':'));
    group.delimiter() == Delimiter::Brace && (follows_path || is_word(before.last(), "use"))
}

fn marked(tokens: &[TokenTree]) -> TokenStream {
    let last_separator = (0..tokens.len()).rfind(|index| is_separator(&tokens[*index..]));
    let mark = |(index, token): (usize, &TokenTree)| {
        let (span, before, after) = (token.span(), &tokens[..index], &tokens[index + 1..]);
        let starts_element = before.is_empty() || is_punct(before.last(), ',');
        let starts_stage = index >= 2 && is_separator(&tokens[index - 2..]);
        let is_in_pipeline = last_separator.is_some_and(|last| index < last);
        match token {
            _ if is_separator(&tokens[index..]) => separator(before, token, &after[1..]),
            _ if index >= 1 && is_separator(&tokens[index - 1..]) => TokenStream::new(),
            TokenTree::Ident(word)
                if word == "move" && starts_element && !after.is_empty() && !is_punct(after.first(), '|') =>
            {
                let name = Ident::new(MOVE, span);
                quote_spanned!(span=> |#name|)
            }
            TokenTree::Punct(dot)
                if dot.as_char() == '.'
                    && !is_punct(after.first(), '.')
                    && (starts_stage || starts_element && is_in_pipeline) =>
            {
                let root = chain_root(token);
                quote_spanned!(span=> #root #dot)
            }
            TokenTree::Group(block)
                if block.delimiter() == Delimiter::Brace
                    && (is_separator(after) || is_in_pipeline && is_word(after.first(), "as")) =>
            {
                let name = Ident::new(OPERAND, span);
                quote_spanned!(span=> #block.#name)
            }
            _ => token.to_token_stream(),
        }
    };
    tokens.iter().enumerate().flat_map(mark).collect()
}

fn separator(before: &[TokenTree], bar: &TokenTree, after: &[TokenTree]) -> TokenStream {
    let (span, then) = (bar.span(), Ident::new(THEN, bar.span()));
    let follows_open_range =
        matches!(before, [.., first, second] if is_punct(Some(first), '.') && is_punct(Some(second), '.'));
    let operator = (!follows_open_range).then(|| quote_spanned!(span=> ||));
    let has_no_stage =
        after.is_empty() || is_separator(after) || [',', ';'].iter().any(|end| is_punct(after.first(), *end));
    let stage = has_no_stage.then(|| Ident::new(MISSING, span));
    quote_spanned!(span=> #operator |#then| #stage)
}
