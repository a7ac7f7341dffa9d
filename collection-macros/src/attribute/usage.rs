//! Guesses whether a body gives a held value away, so that each call must clone it, or only reads it.
//!
//! The closure is `Fn`, so a value that is taken for read and then moved is a compile error. One that is taken for
//! given away and only read costs a clone. Neither changes a result.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Block, Expr, Ident, Macro, Pat};

use crate::syntax::expression::{
    as_identifier, enclosing_place, is_comparison, is_our_macro, macro_arguments, macro_name, root_of,
};
use crate::syntax::tokens::{any_token, contains_word, follows_dot, is_punct, mentions};

/// Methods that take `self` in std, besides those that start with one of [`CONSUMING_PREFIXES`].
#[rustfmt::skip]
const CONSUMING_METHODS: &[&str] = &[
    "add", "and", "and_then", "build", "chain", "clamp", "cloned", "collect", "copied", "count", "cycle", "div",
    "enumerate", "err", "filter", "filter_map", "find_map", "flat_map", "flatten", "fold", "for_each", "fuse",
    "inspect", "is_err_and", "is_none_or", "is_ok_and", "is_some_and", "leak", "map", "max", "min", "mul", "neg",
    "not", "ok", "or", "or_else", "partition", "peekable", "product", "reduce", "rem", "rev", "scan", "skip",
    "skip_while", "step_by", "sub", "sum", "take", "take_while", "transpose", "try_into", "unzip", "xor", "zip",
];
const CONSUMING_PREFIXES: &[&str] = &["expect", "into", "map_", "max_by", "min_by", "ok_or", "unwrap"];

/// Macros that borrow each argument that is a place.
#[rustfmt::skip]
const READING_MACROS: &[&str] = &[
    "assert", "assert_eq", "assert_ne", "debug", "debug_assert", "debug_assert_eq", "debug_assert_ne", "eprint",
    "eprintln", "error", "format", "format_args", "info", "panic", "print", "println", "todo", "trace",
    "unimplemented", "unreachable", "warn", "write", "writeln",
];

/// What the bounds on a value's type say beyond the names of its methods.
#[derive(Clone, Copy, Default)]
pub struct Bounds {
    /// Calling it consumes it.
    pub is_fn_once: bool,
    /// Its `last` consumes it, unlike a slice's.
    pub is_iterator: bool,
}

pub fn is_given_away(name: &Ident, bounds: Bounds, body: &Group) -> bool {
    let Ok(block) = syn::parse2::<Block>(body.to_token_stream()) else {
        return mentions(body.stream(), name);
    };
    let mut usage = Usage { name, bounds, is_shadowed: false, is_given_away: false };
    usage.visit_block(&block);
    usage.is_given_away
}

fn is_consuming(method: &str) -> bool {
    CONSUMING_METHODS.contains(&method) || CONSUMING_PREFIXES.iter().any(|prefix| method.starts_with(prefix))
}

struct Usage<'a> {
    name: &'a Ident,
    bounds: Bounds,
    is_shadowed: bool,
    is_given_away: bool,
}

impl Usage<'_> {
    fn give_away_if(&mut self, condition: bool) {
        self.is_given_away |= condition && !self.is_shadowed;
    }

    /// Visits an expression that is borrowed where it stands.
    fn read(&mut self, place: &Expr) {
        if let Expr::Index(index) = place {
            self.visit_expr(&index.index);
        }
        match enclosing_place(place) {
            Some(outer) => self.read(outer),
            None if as_identifier(place).is_some() => {}
            None => self.visit_expr(place),
        }
    }

    /// Whatever `visit` binds goes out of scope afterwards.
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outside = self.is_shadowed;
        visit(self);
        self.is_shadowed = outside;
    }

    /// Judges each mention by its neighbours. Our own macros take a function that they call by value.
    fn visit_tokens(&mut self, tokens: TokenStream, calls_move: bool) {
        if contains_word(tokens.clone(), "move") {
            return self.give_away_if(mentions(tokens, self.name));
        }
        let mut is_moved = |before: &[TokenTree], token: &TokenTree, after: &[TokenTree]| {
            let is_compared = ['=', '<', '>', '!'].into_iter().any(|sign| is_punct(after.first(), sign))
                || matches!(before, [.., first, last] if is_punct(Some(last), '=') && "=!<>".contains(&first.to_string()));
            let is_read = match after {
                [dot, TokenTree::Ident(method), ..] if is_punct(Some(dot), '.') => !is_consuming(&method.to_string()),
                [dot, TokenTree::Literal(_), ..] => is_punct(Some(dot), '.'),
                [TokenTree::Group(group), ..] => group.delimiter() == Delimiter::Bracket || !calls_move,
                _ => is_compared,
            };
            matches!(token, TokenTree::Ident(name) if name == self.name)
                && !follows_dot(before)
                && !is_read
                && !is_punct(before.last(), '&')
        };
        let is_moved = any_token(tokens, &mut is_moved);
        self.give_away_if(is_moved);
    }
}

impl Visit<'_> for Usage<'_> {
    fn visit_expr(&mut self, expression: &Expr) {
        match expression {
            Expr::Path(_) => self.give_away_if(as_identifier(expression) == Some(self.name)),
            Expr::Field(_) | Expr::Index(_) | Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), .. }) => {
                self.read(expression)
            }
            Expr::Reference(syn::ExprReference { expr, .. }) | Expr::RawAddr(syn::ExprRawAddr { expr, .. }) => {
                self.read(expr)
            }
            Expr::MethodCall(call) => {
                let consumes =
                    is_consuming(&call.method.to_string()) || self.bounds.is_iterator && call.method == "last";
                self.give_away_if(consumes && root_of(&call.receiver) == Some(self.name));
                self.read(&call.receiver);
                call.args.iter().for_each(|argument| self.visit_expr(argument));
            }
            Expr::Call(call) if !self.bounds.is_fn_once => {
                self.read(&call.func);
                call.args.iter().for_each(|argument| self.visit_expr(argument));
            }
            Expr::Binary(binary) if is_comparison(binary.op) => {
                self.read(&binary.left);
                self.read(&binary.right);
            }
            Expr::Closure(syn::ExprClosure { capture: Some(_), .. })
            | Expr::Async(syn::ExprAsync { capture: Some(_), .. }) => {
                self.give_away_if(mentions(expression.to_token_stream(), self.name));
            }
            Expr::Let(binding) => {
                self.visit_expr(&binding.expr);
                self.visit_pat(&binding.pat);
            }
            Expr::If(choice) => {
                self.scoped(|this| {
                    this.visit_expr(&choice.cond);
                    this.visit_block(&choice.then_branch);
                });
                choice.else_branch.iter().for_each(|(_, other)| self.visit_expr(other));
            }
            Expr::ForLoop(repetition) => {
                self.give_away_if(root_of(&repetition.expr) == Some(self.name));
                self.visit_expr(&repetition.expr);
                self.scoped(|this| {
                    this.visit_pat(&repetition.pat);
                    this.visit_block(&repetition.body);
                });
            }
            Expr::Closure(_) | Expr::While(_) => self.scoped(|this| visit::visit_expr(this, expression)),
            _ => visit::visit_expr(self, expression),
        }
    }

    fn visit_block(&mut self, block: &Block) {
        self.scoped(|this| block.stmts.iter().for_each(|statement| this.visit_stmt(statement)));
    }

    fn visit_local(&mut self, local: &syn::Local) {
        match (&local.pat, &local.init) {
            // `let _ = x;` leaves `x` where it is.
            (Pat::Wild(_), Some(init)) => self.read(&init.expr),
            (_, Some(init)) => self.visit_local_init(init),
            (_, None) => {}
        }
        self.visit_pat(&local.pat);
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.scoped(|this| visit::visit_arm(this, arm));
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.is_shadowed |= pattern.ident == *self.name;
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_macro(&mut self, call: &Macro) {
        let name = macro_name(call);
        match macro_arguments(call) {
            Some(arguments) if READING_MACROS.contains(&name.as_str()) => {
                for argument in &arguments {
                    self.read(if let Expr::Assign(named) = argument { &named.right } else { argument });
                }
            }
            Some(arguments) if !is_our_macro(&name) => arguments.iter().for_each(|argument| self.visit_expr(argument)),
            _ => self.visit_tokens(call.tokens.clone(), self.bounds.is_fn_once || is_our_macro(&name)),
        }
    }

    fn visit_item(&mut self, _: &syn::Item) {}
}

#[cfg(test)]
mod tests {
    use quote::{format_ident, quote};

    use super::*;

    fn gives_x_away(body: TokenStream) -> bool {
        is_given_away(&format_ident!("x"), Bounds::default(), &Group::new(Delimiter::Brace, body))
    }

    #[test]
    fn borrows_calls_comparisons_and_formatting_only_read() {
        assert!(!gives_x_away(quote!(f(&x, x.len(), x.0, x[i], x(1), x == y, *x, format!("{x}{}{z}", x, z = x)))));
        assert!(!gives_x_away(quote!(pipe!(&x |> filter(x.contains(_)) |> filter(_ == x)))));
    }

    #[test]
    fn a_shadow_is_another_variable_until_its_scope_ends() {
        assert!(!gives_x_away(quote!(let x = x.len(); f(x, |x| x, move || x))));
        assert!(gives_x_away(quote!(if let Some(x) = y { x } else { x })));
    }

    #[test]
    fn moves_and_consuming_methods_give_away() {
        let bodies =
            [quote!(x + 1), quote!(x.0.into_iter()), quote!(move || x.len()), quote!(vec![x; 2]), quote!(a[x])];
        assert!(bodies.into_iter().all(gives_x_away));
    }
}
