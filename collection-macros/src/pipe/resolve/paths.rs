//! Questions about the fields that follow `_`, and about the parts of a function's result.

use proc_macro2::{Delimiter, Span, TokenTree};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Expr, ExprBlock, ExprTuple, Stmt, token};

use super::check;
use crate::runtime::{local, site};
use crate::syntax::expression::{last_name, start_of};
use crate::syntax::tokens::{any_token, is_punct};
use crate::syntax::{nested, placeholder};

/// The runtime can look up a tuple of this many parts without making it.
pub const MAX_PARTS: usize = 12;

/// The names of the fields that follow one `_`.
pub type Path = Vec<String>;

/// Whether the expression is `_` followed by fields and indexes.
pub fn is_field(expression: &Expr) -> bool {
    root_of_steps(expression).is_some_and(placeholder::is_bare)
}

/// Whether the fields and indexes follow a call that has `_` in it, as in `_.unwrap().name`.
pub fn is_field_of_call(expression: &Expr) -> bool {
    root_of_steps(expression).is_some_and(|root| {
        matches!(root, Expr::MethodCall(_) | Expr::Call(_) | Expr::Try(_)) && placeholder::count(root) > 0
    })
}

fn root_of_steps(expression: &Expr) -> Option<&Expr> {
    match expression {
        Expr::Field(syn::ExprField { base, .. }) | Expr::Index(syn::ExprIndex { expr: base, .. }) => {
            root_of_steps(base).or(Some(base))
        }
        Expr::Paren(parenthesized) => root_of_steps(&parenthesized.expr),
        _ => None,
    }
}

/// Whether the expression only wraps its parts. With `any_order` they need not be looked up, so they may be in a
/// `Reverse`, and there may be any number of them.
pub fn is_wrapper(expression: &Expr, any_order: bool) -> bool {
    let has_room = |parts: usize| parts > 0 && (any_order || parts <= MAX_PARTS);
    match expression {
        Expr::Tuple(tuple) => has_room(tuple.elems.len()),
        Expr::Struct(literal) => nested::is_record(literal) && has_room(literal.fields.len()),
        Expr::Call(call) => {
            let is_named = |name: &syn::Ident| name == "Some" || any_order && name == "Reverse";
            call.args.len() == 1 && last_name(&call.func).is_some_and(is_named) && has_field(&call.args[0])
        }
        _ => false,
    }
}

fn has_field(expression: &Expr) -> bool {
    parts(&mut expression.clone(), true).iter().any(|part| is_field(part))
}

/// What is inside all the wrappers, from left to right.
pub fn parts(expression: &mut Expr, any_order: bool) -> Vec<&mut Expr> {
    if !is_wrapper(expression, any_order) {
        return vec![expression];
    }
    let inner = match expression {
        Expr::Tuple(syn::ExprTuple { elems: inner, .. }) | Expr::Call(syn::ExprCall { args: inner, .. }) => {
            inner.iter_mut().collect()
        }
        Expr::Struct(record) => record.fields.iter_mut().map(|field| &mut field.expr).collect(),
        _ => Vec::new(),
    };
    inner.into_iter().flat_map(|part| parts(part, any_order)).collect()
}

/// Makes each record in a key into the tuple of its fields.
pub fn records_as_tuples(key: &mut Expr) {
    if let Expr::Struct(record) = &*key
        && nested::is_record(record)
        && record.fields.len() <= MAX_PARTS
        && check::expression(key).is_ok()
    {
        let mut elems = Punctuated::from_iter(record.fields.iter().map(|field| field.expr.clone()));
        elems.push_punct(Default::default());
        *key = Expr::Tuple(ExprTuple { attrs: Vec::new(), paren_token: token::Paren(site(start_of(record))), elems });
    }
    match key {
        Expr::Tuple(tuple) => tuple.elems.iter_mut().for_each(records_as_tuples),
        Expr::Call(call) if last_name(&call.func).is_some_and(|name| name == "Some") => {
            call.args.iter_mut().for_each(records_as_tuples);
        }
        Expr::Closure(closure) => records_as_tuples(&mut closure.body),
        Expr::Block(ExprBlock { block, .. }) => {
            if let Some(Stmt::Expr(last, None)) = block.stmts.last_mut() {
                records_as_tuples(last);
            }
        }
        _ => {}
    }
}

/// Whether `later` needs some of what would be gone if `field` were moved.
pub fn overlaps(field: &Expr, later: &Expr) -> bool {
    is_field(field) && paths_from_item(later).iter().any(|other| share_a_place(&path_of(field), other))
}

pub fn path_of(field: &Expr) -> Path {
    paths_from_item(field).into_iter().next().unwrap_or_default()
}

pub fn share_a_place(left: &Path, right: &Path) -> bool {
    left.iter().zip(right).all(|(left, right)| left == right)
}

/// One path for each `_`.
pub fn paths_from_item(expression: &Expr) -> Vec<Path> {
    let (mut marked, marker) = (expression.clone(), local("item", Span::call_site()));
    placeholder::replace(&mut marked, |_, _| marker.to_token_stream());
    let mut paths = Vec::new();
    any_token(marked.into_token_stream(), &mut |_, token, after| {
        if matches!(token, TokenTree::Ident(name) if *name == marker) {
            paths.push(members(after));
        }
        false
    });
    paths
}

fn members(mut after: &[TokenTree]) -> Path {
    let mut names = Vec::new();
    while let [dot, name, rest @ ..] = after
        && is_punct(Some(dot), '.')
        && !matches!(rest.first(), Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis)
        && !is_punct(rest.first(), ':')
    {
        names.push(name.to_string());
        after = rest;
    }
    names
}
