//! Reads `|>` and `move` inside arguments.
//!
//! Only `syn` can tell the commas between arguments from those in `|a, b|` or `f::<A, B>`. So each `|>` and `move`
//! first becomes a marker that stands in the list as one more element, and the elements are gathered after parsing.
//!
//! ```text
//! f(x, move a |> b)    f(x, __move, a, __then, b)    f(x, __move(__pipeline(a, b)))
//! ```

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Error, Expr, ExprClosure, ExprParen, Ident, ReturnType, Token};

use super::braces;
use crate::runtime::local;
use crate::syntax::expression::{bound_names, enclosing_place, start_of};
use crate::syntax::nested::{self, MOVE, PIPELINE};
use crate::syntax::tokens::{self, ends_with_macro_name, is_punct, is_word, map_group, mentions};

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
            let inner_marked = |contents| {
                let mut contents = Vec::from_iter(contents);
                mark_groups(&mut contents);
                if group.delimiter() == Delimiter::Brace { contents.into_iter().collect() } else { marked(&contents) }
            };
            tokens[index] = match map_group(group, inner_marked) {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                    braces::read(&tokens[..index], &group, marked)
                }
                list => list,
            };
        }
    }
}

fn marked(list: &[TokenTree]) -> TokenStream {
    let is_separator = |index: usize| tokens::is_separator(&list[index..]);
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
        if let Expr::Paren(parenthesized) = expression
            && let Expr::Struct(record) = &*parenthesized.expr
            && nested::is_record(record)
        {
            *expression = Expr::Struct(record.clone());
        }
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
        if parts.is_empty() {
            return gathered;
        }
        let element = joined(parts);
        gathered.push(if moves { nested::call(MOVE, vec![element]) } else { element });
    }
}

/// One part as it is, or the pipeline of several. A closure's body runs to the end of the last.
fn joined(mut parts: Vec<Expr>) -> Expr {
    let takes_rest = |index: &usize| match &parts[*index] {
        Expr::Closure(closure) if matches!(closure.output, ReturnType::Default) => {
            *index == 0 || needs_its_body(closure, &parts[index + 1..])
        }
        _ => false,
    };
    if let Some(index) = (0..parts.len() - 1).find(takes_rest) {
        let rest = parts.split_off(index + 1);
        if let Expr::Closure(closure) = &mut parts[index] {
            *closure.body = joined([(*closure.body).clone()].into_iter().chain(rest).collect());
        }
    }
    if parts.len() == 1 { parts.remove(0) } else { nested::call(PIPELINE, parts) }
}

/// Whether the stages after a closure that is itself a stage need its parameter. If not, they mean the same outside
/// it, and there a `?` still leaves the function around them.
fn needs_its_body(closure: &ExprClosure, later: &[Expr]) -> bool {
    let lends = matches!(*closure.body, Expr::Reference(_)) || enclosing_place(&closure.body).is_some();
    let has_suffix = later.iter().any(|stage| matches!(stage, Expr::Try(_) | Expr::Await(_)));
    let mut parameters = closure.inputs.iter().flat_map(bound_names);
    lends && !has_suffix || parameters.any(|name| mentions(quote!(#(#later)*), &name))
}
