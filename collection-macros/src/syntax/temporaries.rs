//! Tells whether an expression may leave a temporary, which lives to the end of the statement.
//!
//! One is left wherever a value is used as a place, as `lock()` is in `lock().size` and in `&lock()`. Such an
//! expression cannot move into the arm of a `match`, where the temporary would end sooner.

use syn::{Expr, UnOp};

use super::expression::{enclosing_place, is_comparison, is_literal};

pub fn may_leave_temporary(expression: &Expr) -> bool {
    match expression {
        Expr::Lit(_) | Expr::Path(_) | Expr::Closure(_) => false,
        Expr::Field(syn::ExprField { base: place, .. })
        | Expr::Reference(syn::ExprReference { expr: place, .. })
        | Expr::Unary(syn::ExprUnary { op: UnOp::Deref(_), expr: place, .. }) => as_place(place),
        Expr::Index(index) => as_place(&index.expr) || may_leave_temporary(&index.index),
        Expr::MethodCall(call) => as_place(&call.receiver) || call.args.iter().any(may_leave_temporary),
        Expr::Call(call) => as_place(&call.func) || call.args.iter().any(may_leave_temporary),
        Expr::Binary(binary) if is_comparison(binary.op) => as_place(&binary.left) || as_place(&binary.right),
        Expr::Binary(binary) => may_leave_temporary(&binary.left) || may_leave_temporary(&binary.right),
        Expr::Range(range) => range.start.iter().chain(&range.end).any(|end| may_leave_temporary(end)),
        Expr::Paren(syn::ExprParen { expr: inner, .. })
        | Expr::Cast(syn::ExprCast { expr: inner, .. })
        | Expr::Try(syn::ExprTry { expr: inner, .. })
        | Expr::Unary(syn::ExprUnary { expr: inner, .. }) => may_leave_temporary(inner),
        Expr::Tuple(syn::ExprTuple { elems, .. }) | Expr::Array(syn::ExprArray { elems, .. }) => {
            elems.iter().any(may_leave_temporary)
        }
        _ => true,
    }
}

fn as_place(expression: &Expr) -> bool {
    match expression {
        Expr::Paren(parenthesized) => as_place(&parenthesized.expr),
        Expr::Path(_) => false,
        _ if enclosing_place(expression).is_some() => may_leave_temporary(expression),
        _ => !is_literal(expression),
    }
}
