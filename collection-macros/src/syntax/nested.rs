//! How `syn`'s expressions carry what Rust has no syntax for: records, and `|>` and `move` inside an argument.
//!
//! Each goes by a reserved name, so that it can stand anywhere in an expression.
//!
//! ```text
//! a |> f |> g(b)    __pipeline(a, f, g(b))
//! move _ + b        __move(_ + b)
//! { a: 1 }          __Record { a: 1 }
//! ```

use syn::{Expr, ExprCall, ExprStruct, Ident};

use super::expression::{as_identifier, start_of};

pub const PIPELINE: &str = "__pipeline";
pub const MOVE: &str = "__move";
pub const RECORD: &str = "__Record";
/// The name of a record's field for which none is written or implied.
pub const UNNAMED: &str = "__unnamed";

pub fn is_record(literal: &ExprStruct) -> bool {
    literal.path.is_ident(RECORD)
}

pub fn call(name: &str, arguments: Vec<Expr>) -> Expr {
    let name = Ident::new(name, start_of(&arguments.first()));
    let mut call: ExprCall = syn::parse_quote_spanned!(name.span()=> #name());
    call.args.extend(arguments);
    Expr::Call(call)
}

pub fn is_name(expression: &Expr, name: &str) -> bool {
    as_identifier(expression).is_some_and(|written| written == name)
}

/// The first part of a nested pipeline, and the others.
pub fn pipeline(expression: &Expr) -> Option<(&Expr, impl Iterator<Item = &Expr>)> {
    match expression {
        Expr::Call(call) if is_name(&call.func, PIPELINE) => Some((call.args.first()?, call.args.iter().skip(1))),
        _ => None,
    }
}

pub fn head_mut(expression: &mut Expr) -> Option<&mut Expr> {
    match expression {
        Expr::Call(call) if is_name(&call.func, PIPELINE) => call.args.first_mut(),
        _ => None,
    }
}

/// What follows `move`.
pub fn moved(expression: &Expr) -> Option<&Expr> {
    match expression {
        Expr::Call(call) if is_name(&call.func, MOVE) => call.args.first(),
        _ => None,
    }
}
