//! Finds the fields that a function gives as its result, alone or inside tuples, `Some` and `Reverse`.

use proc_macro2::{Delimiter, Span, TokenTree};
use quote::ToTokens;
use syn::Expr;

use super::lambda::Item;
use crate::pipe::table::{Key, Role};
use crate::pipe::tree::{Asked, Field, Hole, Step, Use};
use crate::runtime::local;
use crate::syntax::expression::{last_name, start_of};
use crate::syntax::placeholder;
use crate::syntax::tokens::{any_token, is_punct};

/// The runtime can look up a tuple of this many parts without making it.
const MAX_PARTS: usize = 12;

impl Item<'_> {
    /// Resolves the whole body of a function in `role`, and says in which form it is a key.
    pub fn result(&mut self, body: &mut Expr, role: Role) -> Option<Asked> {
        if role == Role::Lend {
            placeholder::substitute(body, self);
            return None;
        }
        let key = if let Role::Keyed(key) = role { Some(key) } else { None };
        let is_whole_option = role == Role::Try && is_field(body);
        let mut parts = Vec::new();
        collect_parts(body, key != Some(Key::Hashed), &mut parts);
        let is_field = |part: &Expr| is_field(part) || key.is_some() && placeholder::is_bare(part);
        let has_field = parts.iter().any(|part| is_field(part));
        let is_computed = parts.iter().any(|part| !is_field(part) && may_borrow(part));
        let asked = match key {
            Some(Key::Compared) if has_field || is_computed => Some(Asked::Compared { has_field, is_computed }),
            Some(Key::Hashed) if has_field => Some(Asked::Hashed),
            _ => None,
        };
        let used = match asked {
            Some(_) => Use::Asked,
            None if is_whole_option => Use::Tried,
            None => Use::Cloned,
        };
        for index in 0..parts.len() {
            let can_move = !parts[index + 1..].iter().any(|later| overlaps(parts[index], later));
            let (span, part) = (start_of(parts[index]), &mut *parts[index]);
            if key.is_some() && placeholder::is_bare(part) {
                *part = self.resolver.hole(Hole::Itself(used), span);
            } else if is_field(part) {
                *part = self.field(part, key.is_some(), can_move, used);
            } else {
                // What a hashed key wraps in another type is made for each item.
                if key == Some(Key::Hashed) && is_wrapper(part, true) {
                    self.result(part, Role::Keyed(Key::Kept));
                } else {
                    placeholder::substitute(part, self);
                }
                if let Some(Asked::Hashed) = asked {
                    let code = self.resolver.code(part.clone());
                    *part = self.resolver.hole(Hole::Computed(code), span);
                }
            }
        }
        asked
    }

    /// A pipeline only reads its head, so one that cannot be moved is borrowed.
    pub fn field_at_head(&mut self, head: &Expr) -> Option<Expr> {
        is_field(head).then(|| self.field(head, false, !self.is_needed_again(head), Use::Borrowed))
    }

    fn is_needed_again(&self, field: &Expr) -> bool {
        let path = path_of(field);
        self.paths.iter().filter(|other| share_a_place(&path, other)).count() > 1
    }

    fn field(&mut self, mut place: &Expr, is_lent: bool, can_move: bool, used: Use) -> Expr {
        let mut steps = Vec::new();
        loop {
            place = match place {
                Expr::Field(field) => {
                    steps.push(Step::Member(field.dot_token, field.member.clone()));
                    &field.base
                }
                Expr::Index(indexed) => {
                    let mut index = (*indexed.index).clone();
                    placeholder::substitute(&mut index, self);
                    steps.push(Step::Index(indexed.bracket_token.span.join(), self.resolver.code(index)));
                    &indexed.expr
                }
                Expr::Paren(parenthesized) => &parenthesized.expr,
                _ => break,
            };
        }
        steps.reverse();
        let can_move = can_move && steps.iter().all(|step| matches!(step, Step::Member(..)));
        self.resolver.hole(Hole::Field(Field { steps, is_lent, can_move, used }), start_of(place))
    }
}

fn is_field(expression: &Expr) -> bool {
    match expression {
        Expr::Field(syn::ExprField { base, .. }) | Expr::Index(syn::ExprIndex { expr: base, .. }) => {
            placeholder::is_bare(base) || is_field(base)
        }
        Expr::Paren(parenthesized) => is_field(&parenthesized.expr),
        _ => false,
    }
}

/// With `any_order`, the parts need not be looked up, so they may be in a `Reverse` or a tuple of any length.
fn is_wrapper(expression: &Expr, any_order: bool) -> bool {
    match expression {
        Expr::Tuple(tuple) => !tuple.elems.is_empty() && (any_order || tuple.elems.len() <= MAX_PARTS),
        Expr::Call(call) => {
            let is_named = |name: &syn::Ident| name == "Some" || any_order && name == "Reverse";
            call.args.len() == 1 && last_name(&call.func).is_some_and(is_named) && has_field(&call.args[0])
        }
        _ => false,
    }
}

fn has_field(expression: &Expr) -> bool {
    let mut parts = Vec::new();
    let mut expression = expression.clone();
    collect_parts(&mut expression, true, &mut parts);
    parts.iter().any(|part| is_field(part))
}

fn collect_parts<'a>(expression: &'a mut Expr, any_order: bool, parts: &mut Vec<&'a mut Expr>) {
    if !is_wrapper(expression, any_order) {
        return parts.push(expression);
    }
    if let Expr::Tuple(syn::ExprTuple { elems: inner, .. }) | Expr::Call(syn::ExprCall { args: inner, .. }) = expression
    {
        inner.iter_mut().for_each(|part| collect_parts(part, any_order, parts));
    }
}

/// What an operator or a cast gives is a value of its own.
fn may_borrow(expression: &Expr) -> bool {
    match expression {
        Expr::Binary(_) | Expr::Cast(_) | Expr::Lit(_) => false,
        Expr::Unary(unary) => matches!(unary.op, syn::UnOp::Deref(_)),
        _ => true,
    }
}

/// Whether `later` needs some of what would be gone if `field` were moved.
fn overlaps(field: &Expr, later: &Expr) -> bool {
    is_field(field) && paths_from_item(later).iter().any(|other| share_a_place(&path_of(field), other))
}

fn path_of(field: &Expr) -> Vec<String> {
    paths_from_item(field).into_iter().next().unwrap_or_default()
}

fn share_a_place(left: &[String], right: &[String]) -> bool {
    left.iter().zip(right).all(|(left, right)| left == right)
}

/// The names of the fields that follow each `_`.
pub fn paths_from_item(expression: &Expr) -> Vec<Vec<String>> {
    let (mut marked, marker) = (expression.clone(), local("item", Span::call_site()));
    placeholder::replace(&mut marked, |_| marker.to_token_stream());
    let mut paths = Vec::new();
    any_token(marked.into_token_stream(), &mut |_: &[TokenTree], token: &TokenTree, after: &[TokenTree]| {
        if matches!(token, TokenTree::Ident(name) if *name == marker) {
            paths.push(members(after));
        }
        false
    });
    paths
}

fn members(mut after: &[TokenTree]) -> Vec<String> {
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
