//! Sorts what stands where a function is taken.

use syn::{Expr, Pat, Type};

use crate::pipe::table::{self, Entry, Note, Role};
use crate::pipe::tree::Fit;
use crate::syntax::application::{Application, MAX_ARITY};
use crate::syntax::expression::{as_identifier, is_literal, is_lowercase, last_name, macro_name};
use crate::syntax::{nested, placeholder};

pub enum Written {
    /// A closure, a pipeline, an expression with `_` in it, a block, or what cannot be a function.
    Unfitted(Expr),
    /// The path of a function.
    Item(Expr),
    /// Something to evaluate once and hold. It may prove not to be a function.
    Value(Expr),
    /// A call that is complete and gives the function, or that the item completes.
    Call(Application),
    /// One of our operations or combinators, which the item completes. Its own functions are fitted in turn.
    Known(Application, Entry),
}

impl Written {
    /// A combinator passes its functions one type of value, so there a closure that names its type is fitted too.
    pub fn of(argument: Expr, role: Role, in_combinator: bool) -> Self {
        match &argument {
            _ if nested::pipeline(&argument).is_some() || nested::moved(&argument).is_some() => {
                Self::Unfitted(argument)
            }
            Expr::Paren(parenthesized) => Self::of((*parenthesized.expr).clone(), role, in_combinator),
            Expr::Closure(closure)
                if in_combinator && closure.inputs.iter().any(|input| matches!(input, Pat::Type(_))) =>
            {
                Self::Value(argument)
            }
            // Only the call around it can tell its type.
            Expr::Cast(cast) if matches!(*cast.ty, Type::Infer(_)) => Self::Unfitted(argument),
            Expr::Call(_) => Self::of_call(argument, role),
            _ if stays_in_place(&argument) => Self::Unfitted(argument),
            _ if is_item(&argument, role) => Self::Item(argument),
            Expr::Block(block) => match block.block.stmts.as_slice() {
                // The braces would be reported as unused.
                [syn::Stmt::Expr(inner, None)] if block.label.is_none() => Self::Unfitted(inner.clone()),
                _ => Self::Unfitted(argument),
            },
            _ => Self::Value(argument),
        }
    }

    fn of_call(argument: Expr, role: Role) -> Self {
        let call = Application::of(argument.clone());
        match table::find(&call.callee, call.arguments.len()) {
            Some(entry) if entry.values() == role.items() && completes(&call, entry, role) => Self::Known(call, entry),
            _ if placeholder::count(&argument) > 0 => Self::Unfitted(argument),
            // It checks its argument, so it is called directly.
            Some(entry) if entry.has(Note::GivesFunction) => Self::Value(argument),
            _ if (1..=MAX_ARITY).contains(&call.arguments.len()) && call.has_named_callee() => Self::Call(call),
            _ => Self::Value(argument),
        }
    }
}

/// Whether the expression is an operation with its functions, which have all of its `_`.
pub fn lacks_only_the_value(expression: &Expr) -> bool {
    let call = Application::of(expression.clone());
    table::find(&call.callee, call.arguments.len())
        .is_some_and(|entry| entry.values() == 1 && entry.takes_functions() && completes(&call, entry, Role::Give))
}

/// Whether the item is the value that `call` lacks. It is not if a `_` among the plain arguments claims it.
fn completes(call: &Application, entry: Entry, role: Role) -> bool {
    if !entry.takes_functions() {
        // The name may be the user's, and then to repeat the call must cost no clone.
        return role.lends() && call.arguments.iter().all(is_literal);
    }
    call.arguments.iter().zip(entry.roles).all(|(argument, role)| {
        !placeholder::is_alone(argument) && (*role != Role::Value || placeholder::count(argument) == 0)
    })
}

/// A path of one plain name could be a variable, which must be moved or borrowed just once.
fn is_item(argument: &Expr, role: Role) -> bool {
    match as_identifier(argument) {
        Some(_) => role.lends() && table::find(argument, 0).is_some_and(|entry| entry.values() > 0),
        None => last_name(argument).is_some_and(is_lowercase),
    }
}

/// A closure must stand at the call to have its types inferred, and neither it nor a literal has effects to order.
pub fn stays_in_place(argument: &Expr) -> bool {
    is_closure(argument) || is_literal(argument) || placeholder::count(argument) > 0
}

pub fn is_closure(argument: &Expr) -> bool {
    match argument {
        Expr::Macro(call) => macro_name(&call.mac) == "pipe",
        Expr::Closure(_) => true,
        other => nested::moved(other).is_some(),
    }
}

pub fn fit_of(role: Role) -> Fit {
    if role.lends() { Fit::Shed } else { Fit::Given }
}
