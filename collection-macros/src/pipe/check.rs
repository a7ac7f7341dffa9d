//! Finds the mistakes that parse, and puts an error in the place of each.

use syn::{Error, Expr, Result};

use super::parse::{Form, Head, Pipeline, Stage};
use super::{placeholder, stage_call};

pub fn pipeline(pipeline: &mut Pipeline) {
    if let Err(error) = head(&pipeline.head) {
        pipeline.head = Head::Faulty(error);
    }
    for each in &mut pipeline.stages {
        if let Err(error) = stage(each) {
            *each = Stage::faulty(error);
        }
    }
}

fn head(head: &Head) -> Result<()> {
    match head {
        Head::Value(value) if placeholder::count(value) > 0 => Err(Error::new_spanned(
            value,
            "nothing is piped into the head, so `_` must stand alone there; write `_ |>` before this",
        )),
        _ => Ok(()),
    }
}

fn stage(stage: &Stage) -> Result<()> {
    match &stage.form {
        Form::Call(application) => application.check_arity(usize::from(!stage_call::places_value(application))),
        Form::Function(value @ (Expr::Lit(_) | Expr::Array(_) | Expr::Range(_) | Expr::Tuple(_))) => {
            Err(Error::new_spanned(
                value,
                "a stage is a function, a `.method()` or an expression with `_` in it, and this is a plain value",
            ))
        }
        _ => Ok(()),
    }
}
