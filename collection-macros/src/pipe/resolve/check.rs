//! Finds the mistakes that parse.

use syn::{Error, Expr, Result};

use crate::pipe::parse::Form;
use crate::syntax::expression::is_comparison;
use crate::syntax::placeholder;

pub fn head(value: &Expr) -> Result<()> {
    if placeholder::count(value) == 0 {
        return Ok(());
    }
    Err(Error::new_spanned(
        value,
        "nothing is piped into the head, so `_` must stand alone there; write `_ |>` before this",
    ))
}

pub fn stage(form: &Form) -> Result<()> {
    match form {
        Form::Call(call) => call.check_arity(usize::from(!call.arguments.iter().any(placeholder::is_alone))),
        Form::Function(value @ (Expr::Lit(_) | Expr::Array(_) | Expr::Range(_) | Expr::Tuple(_))) => {
            Err(Error::new_spanned(
                value,
                "a stage is a function, a `.method()` or an expression with `_` in it, and this is a plain value",
            ))
        }
        Form::Function(test @ Expr::Binary(binary)) if is_comparison(binary.op) => Err(Error::new_spanned(
            test,
            "a stage reaches to the next `|>`, so compare in a stage of its own, as in `|> count |> _ > 1`",
        )),
        _ => Ok(()),
    }
}
