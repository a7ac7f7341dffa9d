//! Finds the stages that cannot be part of a run. A run is the arm of a `match`, so their temporaries would end with it.

use crate::pipe::tree::{Argument, Code, Form, Given, Head, Hole, Operand, Source, Stage};
use crate::syntax::temporaries::may_leave_temporary;

pub fn are_left_by(stage: &Stage) -> bool {
    match &stage.form {
        Form::Function(..) => false,
        Form::Operation(operation, _) => operation.arguments.iter().any(in_argument),
        Form::Call(call) => call.others.iter().any(|operand| match operand {
            Operand::Piped(_) => false,
            Operand::InPlace(argument) => in_argument(argument),
            Operand::Evaluated(code, _) => in_code(code),
        }),
        _ => true,
    }
}

fn in_argument(argument: &Argument) -> bool {
    match argument {
        Argument::Function(_) | Argument::Held(..) | Argument::Routed(Source::Test(_) | Source::Held(..), _) => false,
        Argument::Plain(code) => in_code(code),
        Argument::Pipeline(pipeline) => !matches!(pipeline.head, Head::Parameter { .. }),
        Argument::Routed(Source::Here(given) | Source::Fitted(given), _) => in_given(given),
        Argument::Holding(holding, _) => {
            holding.are_borrowed || holding.values.iter().any(|(_, given)| in_given(given))
        }
        Argument::Aggregates(holding, ..) => !holding.values.is_empty(),
    }
}

fn in_given(given: &Given) -> bool {
    match given {
        Given::Value(code) | Given::Whole(code, _) => in_code(code),
        Given::Call(_, codes, _) => codes.iter().any(in_code),
    }
}

/// A hole reads as a variable, which is right only inside a closure.
fn in_code(code: &Code) -> bool {
    match syn::parse2(code.tokens.clone()) {
        Ok(syn::Expr::Closure(_)) => false,
        Ok(expression) => {
            may_leave_temporary(&expression)
                || code.holes.iter().any(|(_, hole)| matches!(hole, Hole::Pipeline(_) | Hole::Record(_)))
        }
        Err(_) => true,
    }
}
