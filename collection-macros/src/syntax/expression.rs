//! Small questions about expressions.

use proc_macro2::Span;
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, ExprBlock, ExprClosure, Ident, Macro, Pat, PatIdent, Result, Stmt, Token, UnOp};

/// Parses an expression without the invisible groups that `macro_rules!` puts around its fragments. The compiler
/// ignores those groups in a macro's output, whereas `syn` prints the parentheses that the tree needs.
pub fn parse_expression(input: ParseStream<'_>) -> Result<Expr> {
    struct Ungroup;

    impl VisitMut for Ungroup {
        fn visit_expr_mut(&mut self, expression: &mut Expr) {
            while let Expr::Group(group) = expression {
                *expression = std::mem::replace(&mut group.expr, Expr::PLACEHOLDER);
            }
            visit_mut::visit_expr_mut(self, expression);
        }
    }

    let mut expression: Expr = input.parse()?;
    Ungroup.visit_expr_mut(&mut expression);
    Ok(expression)
}

/// The arguments of a macro call, if they are expressions separated by commas.
pub fn macro_arguments(call: &Macro) -> Option<Punctuated<Expr, Token![,]>> {
    call.parse_body_with(|input: ParseStream<'_>| input.parse_terminated(parse_expression, Token![,])).ok()
}

pub fn macro_name(call: &Macro) -> String {
    call.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default()
}

/// Whether a macro is one of ours, which reads its own `_` and takes functions by value.
pub fn is_our_macro(name: &str) -> bool {
    matches!(name, "pipe" | "curry" | "curry_right" | "compose" | "uncurry")
}

pub fn start_of(syntax: &impl ToTokens) -> Span {
    syntax.to_token_stream().into_iter().next().map_or_else(Span::call_site, |first| first.span())
}

pub fn is_variable_or_item(expression: &Expr) -> bool {
    matches!(expression, Expr::Path(_))
}

/// The last segment of a path.
pub fn last_name(expression: &Expr) -> Option<&Ident> {
    let Expr::Path(path) = expression else { return None };
    Some(&path.path.segments.last()?.ident)
}

pub fn as_identifier(expression: &Expr) -> Option<&Ident> {
    match expression {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// By Rust's conventions, the name of a variable or function rather than of a constant or constructor.
pub fn is_lowercase(name: &Ident) -> bool {
    !name.to_string().starts_with(char::is_uppercase)
}

/// The body of a closure, without the braces that a formatter may add or remove.
pub fn body_of(closure: &ExprClosure) -> &Expr {
    let mut body = &*closure.body;
    while let Expr::Block(ExprBlock { attrs, label: None, block }) = body
        && let ([], [Stmt::Expr(only, None)]) = (&attrs[..], &block.stmts[..])
    {
        body = only;
    }
    body
}

/// What a place such as `*rows[0].name` is a part of, one step out.
pub fn enclosing_place(expression: &Expr) -> Option<&Expr> {
    match expression {
        Expr::Field(field) => Some(&field.base),
        Expr::Index(index) => Some(&index.expr),
        Expr::Paren(parenthesized) => Some(&parenthesized.expr),
        Expr::Group(group) => Some(&group.expr),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => Some(&unary.expr),
        _ => None,
    }
}

/// The variable that a place is a part of.
pub fn root_of(mut place: &Expr) -> Option<&Ident> {
    while let Some(outer) = enclosing_place(place) {
        place = outer;
    }
    as_identifier(place)
}

/// Whether the expression has no effect and reads no variable, so that it can be written anywhere.
pub fn is_literal(expression: &Expr) -> bool {
    match expression {
        Expr::Lit(_) => true,
        Expr::Unary(syn::ExprUnary { expr, .. }) | Expr::Reference(syn::ExprReference { expr, .. }) => is_literal(expr),
        Expr::Array(syn::ExprArray { elems, .. }) | Expr::Tuple(syn::ExprTuple { elems, .. }) => {
            elems.iter().all(is_literal)
        }
        _ => false,
    }
}

pub fn is_comparison(operator: BinOp) -> bool {
    matches!(operator, BinOp::Eq(_) | BinOp::Ne(_) | BinOp::Lt(_) | BinOp::Le(_) | BinOp::Gt(_) | BinOp::Ge(_))
}

pub fn is_compound_assignment(operator: BinOp) -> bool {
    !is_comparison(operator) && operator.to_token_stream().to_string().ends_with('=')
}

/// The variables that a pattern binds.
pub fn bound_names(pattern: &Pat) -> Vec<Ident> {
    let mut names = BoundNames::default();
    names.visit_pat(pattern);
    names.0
}

/// Gathers the variables that are bound in whatever it visits.
#[derive(Default)]
pub struct BoundNames(pub Vec<Ident>);

impl Visit<'_> for BoundNames {
    fn visit_pat_ident(&mut self, pattern: &PatIdent) {
        self.0.push(pattern.ident.clone());
        visit::visit_pat_ident(self, pattern);
    }
}
