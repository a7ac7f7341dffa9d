//! Finds the mistakes that parse.

use syn::ext::IdentExt;
use syn::{Error, Expr, ExprStruct, Member, Result};

use crate::pipe::parse::Form;
use crate::syntax::expression::is_comparison;
use crate::syntax::{nested, placeholder};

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

/// For each expression that is left once the placeholders of its function have been dealt with.
pub fn expression(expression: &Expr) -> Result<()> {
    match expression {
        Expr::Struct(literal) if nested::is_record(literal) => record(literal),
        Expr::Closure(closure) => placeholder::first_outside_macros(&closure.body).map_or(Ok(()), |span| {
            let message = "`_` is not the item inside a closure that is written out; \
                           use the closure's parameter, or leave out the `|…|`";
            Err(Error::new(span, message))
        }),
        _ => Ok(()),
    }
}

fn record(record: &ExprStruct) -> Result<()> {
    if let Some(dots) = record.dot2_token {
        return Err(Error::new_spanned(dots, "a record cannot take its fields from another; name each of them"));
    }
    let mut names = Vec::new();
    for field in &record.fields {
        let name = match &field.member {
            Member::Named(name) if name != nested::UNNAMED => name.unraw(),
            unnamed => {
                return Err(Error::new_spanned(unnamed, "this field of the record needs a name, as in `total: _.1`"));
            }
        };
        if names.contains(&name) {
            let message =
                format!("this record has the field `{name}` twice; give one another name, as in `other_{name}: …`");
            return Err(Error::new(name.span(), message));
        }
        names.push(name);
    }
    Ok(())
}
