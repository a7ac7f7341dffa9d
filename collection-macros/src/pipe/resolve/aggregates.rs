//! Recognises aggregates, and turns a record or a struct of them into `agg::map` over a tuple.
//!
//! ```text
//! { a: agg::count(), b: agg::sum(_) }    agg::map(|(a, b)| { a: a, b: b }, (agg::count(), agg::sum(_)))
//! ```

use proc_macro2::Span;
use quote::ToTokens;
use syn::{Expr, ExprCall, ExprClosure, ExprStruct, parse_quote_spanned};

use super::paths::MAX_PARTS;
use crate::pipe::table::{self, Entry, Key, Kind, Role};
use crate::runtime::{Runtime, local, site};
use crate::syntax::expression::start_of;
use crate::syntax::temporaries::may_leave_temporary;
use crate::syntax::{nested, placeholder};

/// Whether the expression has one of our aggregates, and anything that needs the type of the items.
pub fn has_function(expression: &Expr) -> bool {
    has_ours(expression, |entry| !entry.roles.is_empty())
        || has_ours(expression, |_| true) && placeholder::count(expression) > 0
}

fn has_ours(expression: &Expr, test: fn(Entry) -> bool) -> bool {
    match expression {
        Expr::Paren(parenthesized) => has_ours(&parenthesized.expr, test),
        Expr::Tuple(tuple) => tuple.elems.iter().any(|element| has_ours(element, test)),
        Expr::Call(call) => entry_of(call).is_some_and(test),
        Expr::Struct(literal) => literal.fields.iter().any(|field| has_ours(&field.expr, test)),
        _ => false,
    }
}

fn entry_of(call: &ExprCall) -> Option<Entry> {
    table::find(&call.func, call.args.len()).filter(|entry| entry.kind == Kind::Aggregate)
}

/// In an aggregate of the user's own, among ours, only a `_` says where it takes a function.
pub fn roles_of(call: &ExprCall) -> (Entry, Vec<Role>) {
    let guess = |argument| if placeholder::count(argument) > 0 { Role::Keyed(Key::Kept) } else { Role::Value };
    match entry_of(call) {
        Some(entry) => (entry, entry.roles.to_vec()),
        None => (Entry::new(Kind::Aggregate, "", &[]), call.args.iter().map(guess).collect()),
    }
}

/// Whether anything that is evaluated once, and not for each item, may leave a temporary.
pub fn leave_temporary(aggregates: &Expr) -> bool {
    match aggregates {
        Expr::Paren(parenthesized) => leave_temporary(&parenthesized.expr),
        Expr::Tuple(tuple) => tuple.elems.iter().any(leave_temporary),
        Expr::Call(call) if placeholder::count(aggregates) > 0 => {
            call.args.iter().zip(roles_of(call).1).any(|(argument, role)| match role {
                Role::Aggregates => leave_temporary(argument),
                _ => placeholder::count(argument) == 0 && may_leave_temporary(argument),
            })
        }
        other => may_leave_temporary(other),
    }
}

/// Whether a record is one of aggregates even where no operation of ours asks for them.
pub fn is_of_aggregates(record: &Expr) -> bool {
    matches!(record, Expr::Struct(literal) if nested::is_record(literal)) && has_ours(record, |_| true)
}

/// For what stands where aggregates are taken. A struct without `_` may be an aggregate of the user's own.
pub fn lower_literals(expression: &mut Expr, runtime: &Runtime) {
    let is_lowered = |literal: &ExprStruct, whole: &Expr| {
        nested::is_record(literal) || has_ours(whole, |_| true) && placeholder::count(whole) > 0
    };
    match expression {
        Expr::Paren(parenthesized) => lower_literals(&mut parenthesized.expr, runtime),
        Expr::Tuple(tuple) => tuple.elems.iter_mut().for_each(|element| lower_literals(element, runtime)),
        Expr::Call(call) => {
            let roles = entry_of(call).map(|entry| entry.roles).unwrap_or_default();
            let inner = call.args.iter_mut().zip(roles).filter(|(_, role)| **role == Role::Aggregates);
            inner.for_each(|(argument, _)| lower_literals(argument, runtime));
        }
        _ => {
            if let Expr::Struct(literal) = &*expression
                && is_lowered(literal, expression)
            {
                *expression = mapped(literal.clone(), runtime);
            }
        }
    }
}

fn mapped(mut literal: ExprStruct, runtime: &Runtime) -> Expr {
    let span = start_of(&literal);
    let (mut results, mut aggregates) = (Vec::new(), Vec::new());
    for (index, field) in literal.fields.iter_mut().enumerate() {
        let name = local(format_args!("result{index}"), start_of(&field.expr));
        let result: Expr = parse_quote_spanned!(site(span)=> #name);
        results.push(result.clone());
        field.colon_token.get_or_insert_default();
        let mut aggregate = std::mem::replace(&mut field.expr, result);
        lower_literals(&mut aggregate, runtime);
        aggregates.push(aggregate);
    }
    let (private, pattern) = (runtime.private(span), tuple(results, span).into_token_stream());
    let mut finish: ExprClosure = parse_quote_spanned!(site(span)=> |#pattern| ());
    *finish.body = Expr::Struct(literal);
    let mut call: ExprCall = parse_quote_spanned!(site(span)=> #private::agg::map());
    call.args.extend([Expr::Closure(finish), tuple(aggregates, span)]);
    Expr::Call(call)
}

/// Tuples are aggregates up to a certain length, so the rest go into an inner one.
fn tuple(mut elements: Vec<Expr>, span: Span) -> Expr {
    if elements.len() > MAX_PARTS {
        let rest = tuple(elements.split_off(MAX_PARTS - 1), span);
        elements.push(rest);
    }
    match <[Expr; 1]>::try_from(elements) {
        Ok([only]) => only,
        Err(elements) => {
            let paren_token = syn::token::Paren(site(span));
            Expr::Tuple(syn::ExprTuple { attrs: Vec::new(), paren_token, elems: elements.into_iter().collect() })
        }
    }
}
