//! Reads `|>` and `move` inside arguments.
//!
//! Only `syn` can tell the commas between arguments from those in `|a, b|` or `f::<A, B>`. So each `|>` and `move`
//! first becomes a marker that stands in the list as one more element, and the elements are gathered after parsing.
//!
//! ```text
//! f(x, move a |> b)    f(x, __move, a, __then, b)    f(x, __move(__pipeline(a, b)))
//! ```

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Error, Expr, ExprParen, Ident, Token};

use crate::runtime::local;
use crate::syntax::expression::start_of;
use crate::syntax::nested::{self, MOVE, PIPELINE};
use crate::syntax::tokens::{is_punct, is_word, map_group};

/// The name of the stand-in that makes `.method()` an expression.
pub const CHAIN_ROOT: &str = "chain_root";
pub const MISSING_STAGE: &str = "expected a stage after this `|>`; add one, or remove the `|>`";

const THEN: &str = "__then";

pub fn is_chain_root(name: &Ident) -> bool {
    *name == local(CHAIN_ROOT, name.span())
}

/// Puts in the markers, in every list but the input of a macro, to which the tokens may mean something else.
pub fn mark_groups(tokens: &mut [TokenTree]) {
    for index in 0..tokens.len() {
        if let TokenTree::Group(group) = &tokens[index]
            && !ends_with_macro_name(&tokens[..index])
        {
            tokens[index] = map_group(group, |contents| {
                let mut contents = Vec::from_iter(contents);
                mark_groups(&mut contents);
                if group.delimiter() == Delimiter::Brace { contents.into_iter().collect() } else { marked(&contents) }
            });
        }
    }
}

fn ends_with_macro_name(tokens: &[TokenTree]) -> bool {
    let is_keyword = |name: &Ident| ["if", "in", "match", "move", "return", "while"].iter().any(|word| name == word);
    matches!(tokens, [.., TokenTree::Ident(name), bang] if is_punct(Some(bang), '!') && !is_keyword(name))
}

fn marked(list: &[TokenTree]) -> TokenStream {
    let is_separator = |index: usize| is_punct(list.get(index), '|') && is_punct(list.get(index + 1), '>');
    let mark = |(index, token): (usize, &TokenTree)| {
        let (span, before, next) = (token.span(), &list[..index], list.get(index + 1));
        let starts_element = before.is_empty() || is_punct(before.last(), ',');
        let starts_stage = index >= 2 && is_separator(index - 2);
        if is_separator(index) {
            let then = Ident::new(THEN, span);
            quote_spanned!(span=> , #then,)
        } else if index >= 1 && is_separator(index - 1) {
            TokenStream::new()
        } else if starts_element && is_word(Some(token), "move") && next.is_some() && !is_punct(next, '|') {
            let marker = Ident::new(MOVE, span);
            quote_spanned!(span=> #marker,)
        } else if is_punct(Some(token), '.')
            && !is_punct(next, '.')
            && (starts_stage || starts_element && (index..list.len()).any(is_separator))
        {
            let root = local(CHAIN_ROOT, span);
            quote_spanned!(span=> #root #token)
        } else {
            token.clone().into()
        }
    };
    list.iter().enumerate().flat_map(mark).collect()
}

/// The expression with each marked run of elements made into one.
pub fn gathered(mut expression: Expr) -> Expr {
    Gather.visit_expr_mut(&mut expression);
    expression
}

struct Gather;

impl VisitMut for Gather {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        visit_mut::visit_expr_mut(self, expression);
        let (Expr::Call(syn::ExprCall { args: list, .. })
        | Expr::MethodCall(syn::ExprMethodCall { args: list, .. })
        | Expr::Array(syn::ExprArray { elems: list, .. })
        | Expr::Tuple(syn::ExprTuple { elems: list, .. })) = expression
        else {
            return;
        };
        if !list.iter().any(|element| nested::is_name(element, THEN) || nested::is_name(element, MOVE)) {
            return;
        }
        let had_last_comma = list.trailing_punct();
        *list = gather(std::mem::take(list));
        if let Expr::Tuple(tuple) = expression
            && tuple.elems.len() == 1
            && !had_last_comma
        {
            let expr = Box::new(tuple.elems[0].clone());
            *expression = Expr::Paren(ExprParen { attrs: Vec::new(), paren_token: tuple.paren_token, expr });
        }
    }
}

fn gather(list: Punctuated<Expr, Token![,]>) -> Punctuated<Expr, Token![,]> {
    let (mut elements, mut gathered) = (list.into_iter().peekable(), Punctuated::new());
    loop {
        let moves = elements.next_if(|element| nested::is_name(element, MOVE)).is_some();
        let mut parts = Vec::from_iter(elements.next());
        while let Some(then) = elements.next_if(|element| nested::is_name(element, THEN)) {
            let missing = || Expr::Verbatim(Error::new(start_of(&then), MISSING_STAGE).into_compile_error());
            parts.push(elements.next().unwrap_or_else(missing));
        }
        let element = match parts.len() {
            0 => return gathered,
            1 => parts.remove(0),
            _ => nested::call(PIPELINE, parts),
        };
        gathered.push(if moves { nested::call(MOVE, vec![element]) } else { element });
    }
}
