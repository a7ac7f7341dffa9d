//! Decides what is done to the two sides of a comparison in a function of the item.

use syn::{BinOp, Expr, ExprBinary, Lit};

use super::captures::Captures;
use crate::syntax::expression::last_name;
use crate::syntax::placeholder;

pub struct Comparison {
    /// Both sides lose their references.
    pub sheds: bool,
    /// The sides may be two kinds of text that std does not compare.
    pub may_be_text: bool,
}

pub fn read(comparison @ ExprBinary { left, right, .. }: &ExprBinary, captures: &Captures) -> Comparison {
    let either = |test: &dyn Fn(&Expr, &Expr) -> bool| test(left, right) || test(right, left);
    // A call may take its type from the other side, which shedding would prevent.
    let sheds = either(&|side, other| {
        placeholder::is_bare(side)
            || is_field_of_item(side) && !matches!(other, Expr::Call(_) | Expr::MethodCall(_))
            || captures.is_compared(side)
    });
    let is_ordering = !matches!(comparison.op, BinOp::Eq(_) | BinOp::Ne(_));
    let may_be_text = either(&|side, other| {
        let is_variable = matches!(other, Expr::Path(_) | Expr::Field(_)) && placeholder::count(other) == 0;
        let suits =
            is_some_text(other) || is_text(other) && (sheds || is_ordering) || is_variable && sheds && is_ordering;
        suits && placeholder::count(side) > 0
    });
    Comparison { sheds, may_be_text }
}

pub fn is_text(expression: &Expr) -> bool {
    matches!(expression, Expr::Lit(literal) if matches!(literal.lit, Lit::Str(_)))
}

/// A literal that is no reference.
pub fn is_scalar(expression: &Expr) -> bool {
    matches!(expression, Expr::Lit(literal) if !matches!(literal.lit, Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_)))
}

fn is_some_text(expression: &Expr) -> bool {
    let Expr::Call(call) = expression else { return false };
    last_name(&call.func).is_some_and(|name| name == "Some") && call.args.len() == 1 && is_text(&call.args[0])
}

fn is_field_of_item(expression: &Expr) -> bool {
    matches!(expression, Expr::Field(field) if placeholder::is_bare(&field.base) || is_field_of_item(&field.base))
}
