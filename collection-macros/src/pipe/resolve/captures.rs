//! Decides how a closure that the user did not write captures their variables.
//!
//! `map(_ * factor)` should be able to outlive `factor`, which takes `move`; `filter(seen.insert(_))` should change
//! `seen` itself, which forbids it. So a closure moves only if that can do no more than copy: when every variable
//! in it is taken by value or compared. A compared one is first copied or borrowed, as its type allows, and
//! a `&mut` that is passed on is first reborrowed. The [`Lifespan`] says what is done where the tokens cannot tell.

use proc_macro2::TokenTree;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Ident, Macro, Token};

use super::lifespan::Lifespan;
use crate::pipe::parse::markers::is_chain_root;
use crate::pipe::tree::{Capture, Taking};
use crate::syntax::expression::{
    BoundNames, as_identifier, enclosing_place, is_comparison, is_compound_assignment, is_lowercase, last_name, root_of,
};
use crate::syntax::nested;
use crate::syntax::tokens::{any_token, follows_dot, formatted_names, is_punct};

/// The words in the names of functions and methods that take functions. A generic function that was bound to a
/// variable first could no longer take a short borrow.
const HIGHER_ORDER: &[&str] = &[
    "all", "and", "any", "by", "each", "else", "filter", "find", "fold", "inspect", "map", "or", "position", "reduce",
    "then", "while", "with",
];

#[derive(Default)]
pub struct Captures {
    /// Names that the expressions bind for themselves.
    bound: Vec<Ident>,
    compared: Vec<Ident>,
    borrowed: Vec<Ident>,
    passed: Vec<Ident>,
    taken: Vec<Ident>,
    /// A name stands where a written closure might only borrow it: it is called, matched, or perhaps reborrowed.
    may_borrow: bool,
    /// Something may be borrowed in a way that rebinding it would disturb: by a macro or by a closure of the user's.
    borrows_unseen: bool,
    in_borrowing_closure: bool,
    lifespan: Lifespan,
}

impl Captures {
    /// A closure that may escape from its pipeline takes the variable at the start of a chain of methods, such as `name`
    /// in `name.trim().len()`, so that it can be returned. Any other borrows it.
    pub fn of<'a>(expressions: impl IntoIterator<Item = &'a Expr> + Clone, lifespan: Lifespan) -> Self {
        let mut names = BoundNames::default();
        expressions.clone().into_iter().for_each(|expression| names.visit_expr(expression));
        let mut captures = Self { bound: names.0, lifespan, ..Self::default() };
        expressions.into_iter().for_each(|expression| captures.visit_expr(expression));
        captures
    }

    pub fn can_move(&self) -> bool {
        let has_variables = !self.taken.is_empty() || !self.compared.is_empty();
        has_variables && !self.borrows() && !(self.may_borrow && self.lifespan == Lifespan::Borrowing)
    }

    pub fn borrows_what_it_reads(&self) -> bool {
        self.taken.iter().chain(&self.compared).any(|name| self.borrowed.contains(name))
    }

    /// Whether `move` would take more than a written closure does: all of a variable, where that borrows a part.
    pub fn borrows(&self) -> bool {
        !self.borrowed.is_empty() || self.borrows_unseen
    }

    pub fn is_compared(&self, expression: &Expr) -> bool {
        as_identifier(expression).is_some_and(|name| self.compared.contains(name))
    }

    /// The form that captures best. With `must_move`, the closure holds values of the macro's own.
    pub fn best(&self, must_move: bool) -> Capture {
        let only_borrowed = self.borrowed.iter().filter(|name| !self.compared.contains(name));
        let read: Vec<Ident> =
            self.compared.iter().chain(only_borrowed).filter(|name| *name != "self").cloned().collect();
        let passed = self.passed.iter().filter(|name| !read.contains(name) && *name != "self").cloned().collect();
        let taking = if must_move || self.can_move() { Taking::Prepared } else { Taking::Inferred };
        Capture { taking, borrows: self.borrows(), read, passed, cloned: Vec::new() }
    }

    /// What `move` asks for, if it is written, and otherwise the best form.
    pub fn with_move(&self, is_written: bool) -> Capture {
        let best = self.best(false);
        if is_written { Capture { taking: Taking::Moved, ..best } } else { best }
    }

    fn visit_arguments(&mut self, callee: Option<&Ident>, arguments: &Punctuated<Expr, Token![,]>) {
        let takes_functions = |name: &Ident| name.to_string().split('_').any(|word| HIGHER_ORDER.contains(&word));
        for argument in arguments {
            match self.variable(argument).filter(|_| !callee.is_some_and(takes_functions)) {
                Some(name) => {
                    self.passed.extend((!self.passed.contains(name)).then(|| name.clone()));
                    self.visit_taken(argument);
                }
                None => self.visit_expr(argument),
            }
        }
    }

    /// For an expression that is certainly used by value.
    fn visit_taken(&mut self, value: &Expr) {
        let Some(name) = self.variable(value) else { return self.visit_expr(value) };
        self.taken.push(name.clone());
        self.borrows_unseen |= self.in_borrowing_closure;
    }

    fn variable<'a>(&self, expression: &'a Expr) -> Option<&'a Ident> {
        as_identifier(expression).filter(|name| self.is_free(name))
    }

    fn is_free(&self, name: &Ident) -> bool {
        is_lowercase(name) && !self.bound.contains(name) && !is_chain_root(name)
    }

    fn visit_place(&mut self, place: &Expr) {
        match root_of(place) {
            Some(root) if self.is_free(root) && !self.borrowed.contains(root) => self.borrowed.push(root.clone()),
            _ => {}
        }
        match place {
            Expr::Path(_) => {}
            _ if self.lifespan == Lifespan::Escaping || enclosing_place(place).is_some() => {
                visit::visit_expr(self, place)
            }
            value => self.visit_expr(value),
        }
    }

    fn visit_compared(&mut self, side: &Expr) {
        match self.variable(side) {
            Some(name) if !self.in_borrowing_closure => {
                if !self.compared.contains(name) {
                    self.compared.push(name.clone());
                }
            }
            _ => self.visit_expr(side),
        }
    }
}

impl Visit<'_> for Captures {
    fn visit_expr(&mut self, expression: &Expr) {
        if let Some((head, stages)) = nested::pipeline(expression) {
            let has_variables = |stage: &&Expr| !matches!(stage, Expr::Path(_));
            return [head].into_iter().chain(stages.filter(has_variables)).for_each(|part| self.visit_expr(part));
        }
        match expression {
            Expr::Path(_) if self.variable(expression).is_some() => {
                self.may_borrow = true;
                self.visit_taken(expression);
            }
            Expr::Field(_) | Expr::Index(_) | Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), .. }) => {
                self.visit_place(expression);
            }
            Expr::Reference(reference) => self.visit_place(&reference.expr),
            Expr::MethodCall(call) => {
                self.visit_place(&call.receiver);
                self.visit_arguments(Some(&call.method), &call.args);
            }
            // A callee is nearly always an item, which is not captured at all.
            Expr::Call(call) if matches!(*call.func, Expr::Path(_)) => {
                self.may_borrow |= self.variable(&call.func).is_some();
                self.visit_arguments(last_name(&call.func), &call.args);
            }
            Expr::Binary(binary) if is_comparison(binary.op) => {
                self.visit_compared(&binary.left);
                self.visit_compared(&binary.right);
            }
            Expr::Binary(syn::ExprBinary { left, op, right, .. }) if is_compound_assignment(*op) => {
                self.visit_place(left);
                self.visit_expr(right);
            }
            Expr::Binary(binary) => {
                self.visit_taken(&binary.left);
                self.visit_taken(&binary.right);
            }
            Expr::Cast(syn::ExprCast { expr: operand, .. }) | Expr::Unary(syn::ExprUnary { expr: operand, .. }) => {
                self.visit_taken(operand);
            }
            Expr::Assign(assignment) => {
                self.borrows_unseen = true;
                self.visit_place(&assignment.left);
                self.visit_expr(&assignment.right);
            }
            Expr::Closure(closure) => {
                let outside = self.in_borrowing_closure;
                self.in_borrowing_closure |= closure.capture.is_none();
                self.visit_expr(&closure.body);
                self.in_borrowing_closure = outside;
            }
            _ => visit::visit_expr(self, expression),
        }
    }

    fn visit_macro(&mut self, call: &Macro) {
        let mut is_variable = |before: &[TokenTree], token: &TokenTree, after: &[TokenTree]| match token {
            TokenTree::Ident(name) => {
                let starts_path_or_call = is_punct(after.first(), ':') || is_punct(after.first(), '!');
                name != "_" && self.is_free(name) && !follows_dot(before) && !starts_path_or_call
            }
            TokenTree::Literal(literal) => !formatted_names(literal).is_empty(),
            _ => false,
        };
        self.borrows_unseen |= any_token(call.tokens.clone(), &mut is_variable);
    }
}
