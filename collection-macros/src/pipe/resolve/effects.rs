//! Finds what evaluating an expression may do, besides giving its value.

use syn::{BinOp, Expr, ExprBinary, ExprLit, ExprUnary, Lit, UnOp};

use crate::pipe::tree::Effect;
use crate::syntax::expression::{is_comparison, is_compound_assignment, is_literal};
use crate::syntax::nested;

pub fn of(expression: &Expr) -> Effect {
    match expression {
        Expr::Infer(_) | Expr::Lit(_) | Expr::Path(_) => Effect::None,
        Expr::Unary(ExprUnary { op: UnOp::Neg(_), expr, .. }) if !is_literal(expr) => of(expr).max(Effect::Panic),
        Expr::Field(syn::ExprField { base: part, .. })
        | Expr::Paren(syn::ExprParen { expr: part, .. })
        | Expr::Unary(ExprUnary { expr: part, .. })
        | Expr::Cast(syn::ExprCast { expr: part, .. })
        | Expr::Reference(syn::ExprReference { expr: part, mutability: None, .. }) => of(part),
        Expr::Binary(binary) => of_all([&*binary.left, &*binary.right]).max(of_operator(binary)),
        Expr::Index(index) => of_all([&*index.expr, &*index.index]).max(Effect::Panic),
        Expr::Tuple(tuple) => of_all(&tuple.elems),
        Expr::Struct(literal) if nested::is_record(literal) => of_all(literal.fields.iter().map(|field| &field.expr)),
        _ => Effect::Any,
    }
}

fn of_all<'a>(parts: impl IntoIterator<Item = &'a Expr>) -> Effect {
    parts.into_iter().map(of).max().unwrap_or(Effect::None)
}

fn of_operator(ExprBinary { op, right, .. }: &ExprBinary) -> Effect {
    let is_positive = matches!(&**right, Expr::Lit(ExprLit { lit: Lit::Int(number), .. })
        if number.base10_parse::<u64>().is_ok_and(|number| number > 0));
    match op {
        BinOp::And(_) | BinOp::Or(_) | BinOp::BitAnd(_) | BinOp::BitOr(_) | BinOp::BitXor(_) => Effect::None,
        BinOp::Div(_) | BinOp::Rem(_) if is_positive => Effect::None,
        _ if is_comparison(*op) => Effect::None,
        _ if is_compound_assignment(*op) => Effect::Any,
        _ => Effect::Panic,
    }
}
