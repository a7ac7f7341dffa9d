//! Reads what Rust has no syntax for between braces: a record, and `|>` in a field, a statement or an arm.
//!
//! A record becomes the literal of a struct with a reserved name. A pipeline is put in parentheses, where it is read as
//! in any list.
//!
//! ```text
//! { _.a.city, n: _.tags |> count }    (__Record { city: _.a.city, n: (_.tags |> count) })
//! ```

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::Block;
use syn::parse::Parser;

use crate::runtime::site;
use crate::syntax::nested::{RECORD, UNNAMED};
use crate::syntax::salvage::STAND_IN;
use crate::syntax::tokens::{is_punct, is_separator, is_word, map_group};

/// `as_list` marks the contents of the parentheses.
pub fn read(before: &[TokenTree], braces: &Group, as_list: fn(&[TokenTree]) -> TokenStream) -> TokenTree {
    let tokens = Vec::from_iter(braces.stream());
    let with_pipeline = |piece: &[TokenTree]| {
        let (start, end) = (start_of_value(piece), piece.len() - usize::from(ends_piece(piece.last())));
        if position_of(piece, is_separator).is_none_or(|separator| separator < start) {
            return piece.iter().cloned().collect();
        }
        let (prefix, list, terminator) = (&piece[..start], as_list(&piece[start..end]), &piece[end..]);
        quote_spanned!(site(piece[start].span())=> #(#prefix)* (#list) #(#terminator)*)
    };
    let has_arms = position_of(&tokens, |rest| is_pair(rest, '=', '>')).is_some();
    if !has_arms && starts_expression(before) && is_record(&tokens) {
        let fields =
            map_group(braces, |_| pieces(&tokens, ',').flat_map(|field| with_pipeline(&named(field))).collect());
        let name = Ident::new(RECORD, braces.span_open());
        let mut literal = Group::new(Delimiter::Parenthesis, [name.into(), fields].into_iter().collect());
        literal.set_span(site(braces.span()));
        return literal.into();
    }
    let has_fields = has_name(&tokens) || is_punct(tokens.get(1), ',');
    map_group(braces, |_| {
        pieces(&tokens, if has_arms || has_fields { ',' } else { ';' }).flat_map(with_pipeline).collect()
    })
}

/// Otherwise the braces belong to what is before them, as those of a struct, an `if` or a `use` do.
fn starts_expression(before: &[TokenTree]) -> bool {
    let last_two = &before[before.len().saturating_sub(2)..];
    let mut statement = before.iter().rev().take_while(|token| !is_punct(Some(token), ';'));
    match before.last() {
        None => true,
        Some(TokenTree::Ident(word)) => ["break", "move", "return"].iter().any(|keyword| word == keyword),
        last if is_punct(last, '>') => is_separator(last_two) || is_pair(last_two, '=', '>'),
        Some(TokenTree::Punct(_)) => {
            !is_pair(last_two, ':', ':') && !statement.any(|token| is_word(Some(token), "where"))
        }
        Some(_) => false,
    }
}

/// No block starts with `name:`, and few have a comma outside any brackets.
fn is_record(tokens: &[TokenTree]) -> bool {
    let is_list = || {
        pieces(tokens, ',').any(|piece| is_punct(piece.last(), ','))
            && !tokens.iter().any(|token| is_punct(Some(token), ';'))
            && Block::parse_within.parse2(tokens.iter().cloned().collect()).is_err()
    };
    has_name(tokens) || is_list()
}

fn has_name(field: &[TokenTree]) -> bool {
    matches!(field, [TokenTree::Ident(_), rest @ ..] if is_punct(rest.first(), ':') && !is_pair(rest, ':', ':'))
}

/// A field without a name takes that of the field or the variable that it ends with.
fn named(field: &[TokenTree]) -> Vec<TokenTree> {
    let value = &field[..field.len() - usize::from(ends_piece(field.last()))];
    let name = match value {
        _ if has_name(field) => return field.to_vec(),
        [TokenTree::Ident(name)] if name != "_" => name.clone(),
        [.., dot, TokenTree::Ident(name)] if is_punct(Some(dot), '.') && position_of(value, is_separator).is_none() => {
            // The user's own token would draw an editor's hover here.
            let mut name = name.clone();
            name.set_span(site(name.span()));
            name
        }
        [TokenTree::Group(fragment)] if fragment.delimiter() == Delimiter::None => {
            let name = named(&Vec::from_iter(fragment.stream())).into_iter().take(2);
            return name.chain(field.iter().cloned()).collect();
        }
        [.., dot] if is_punct(Some(dot), '.') => Ident::new(STAND_IN, site(dot.span())),
        [first, ..] => Ident::new(UNNAMED, first.span()),
        [] => return field.to_vec(),
    };
    quote_spanned!(site(name.span())=> #name: #(#field)*).into_token_stream().into_iter().collect()
}

/// Each piece has its terminator. The commas of a turbofish and of a closure's parameters end none.
fn pieces(tokens: &[TokenTree], terminator: char) -> impl Iterator<Item = &[TokenTree]> {
    let (mut angles, mut in_parameters, mut index) = (0, false, 0);
    tokens.split_inclusive(move |token| {
        let (before, token) = (&tokens[..index], Some(token));
        index += 1;
        let follows_colon = is_punct(before.last(), ':');
        if is_punct(token, '<') && (angles > 0 || follows_colon) {
            angles += 1;
        } else if is_punct(token, '>') && angles > 0 && !is_punct(before.last(), '-') {
            angles -= 1;
        } else if is_punct(token, '|') {
            in_parameters = !in_parameters && (follows_colon || is_word(before.last(), "move"));
        }
        is_punct(token, terminator) && (terminator == ';' || angles == 0 && !in_parameters)
    })
}

fn ends_piece(last: Option<&TokenTree>) -> bool {
    is_punct(last, ',') || is_punct(last, ';')
}

/// Skips what leads up to the piece's first pipeline: `name:`, `pattern =>`, `let pattern =`, a finished block.
fn start_of_value(piece: &[TokenTree]) -> usize {
    let after_name = if has_name(piece) { 2 } else { 0 };
    let mut start = after_name;
    for index in after_name..position_of(piece, is_separator).unwrap_or(0) {
        let (value, rest) = (&piece[start.min(index)..], &piece[index..]);
        if is_punct(value.first(), '|') || is_word(value.first(), "move") {
            break;
        }
        if is_pair(rest, '=', '>') {
            start = index + 2;
        } else if is_assignment(&piece[..index], rest) || is_word(rest.first(), "return") || ends_block(value, rest) {
            start = index + 1;
        }
    }
    start
}

fn is_assignment(before: &[TokenTree], rest: &[TokenTree]) -> bool {
    let ends_operator = matches!(before.last(), Some(TokenTree::Punct(last))
        if last.spacing() == Spacing::Joint && "=<>!.".contains(last.as_char()));
    is_punct(rest.first(), '=') && !ends_operator && !is_pair(rest, '=', '=')
}

/// Whether `rest` starts with the last braces of a statement that needs no `;`.
fn ends_block(value: &[TokenTree], rest: &[TokenTree]) -> bool {
    let goes_on = |next: &[TokenTree]| {
        is_separator(next)
            || is_punct(next.first(), '.')
            || ["as", "else"].iter().any(|word| is_word(next.first(), word))
    };
    matches!(rest, [TokenTree::Group(block), next @ ..] if block.delimiter() == Delimiter::Brace && !goes_on(next))
        && (!is_punct(rest.get(1), '*') || is_word(value.first(), "for"))
}

fn is_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(one), TokenTree::Punct(other), ..]
        if (one.as_char(), one.spacing(), other.as_char()) == (first, Spacing::Joint, second))
}

fn position_of(tokens: &[TokenTree], test: impl Fn(&[TokenTree]) -> bool) -> Option<usize> {
    (0..tokens.len()).find(|index| test(&tokens[*index..]))
}
