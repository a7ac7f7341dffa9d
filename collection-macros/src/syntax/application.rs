//! A call with its groups of arguments run together: `f(a, b)(c)` is `f` applied to `a`, `b` and `c`.

use proc_macro2::Span;
use quote::ToTokens;
use syn::{Error, Expr, Ident, Result};

use super::expression::{is_variable_or_item, last_name, start_of};

/// The runtime defines its calls for this many arguments at most.
pub const MAX_ARITY: usize = 12;

#[derive(Clone)]
pub struct Application {
    pub callee: Expr,
    pub arguments: Vec<Expr>,
}

impl Application {
    /// Anything but a call with arguments is a callee alone. So `make()(a)` applies `make()` to `a`.
    pub fn of(expression: Expr) -> Self {
        let mut callee = expression;
        let mut arguments = Vec::new();
        loop {
            match callee {
                Expr::Call(call) if !call.args.is_empty() => {
                    arguments.splice(..0, call.args);
                    callee = *call.func;
                }
                callee => return Self { callee, arguments },
            }
        }
    }

    /// The last segment of the callee's path.
    pub fn name(&self) -> Option<&Ident> {
        last_name(&self.callee)
    }

    pub fn span(&self) -> Span {
        self.name().map_or_else(|| start_of(&self.callee), Ident::span)
    }

    /// Whether the callee can be written anywhere, with nothing to evaluate.
    pub fn has_named_callee(&self) -> bool {
        is_variable_or_item(&self.callee)
    }

    /// Refuses a call that would have more than [`MAX_ARITY`] arguments, with `added` more than are written.
    pub fn check_arity(&self, added: usize) -> Result<()> {
        let count = self.arguments.len() + added;
        if count <= MAX_ARITY {
            return Ok(());
        }
        let name = self.name().map_or_else(|| "this function".to_owned(), |name| format!("`{name}`"));
        Err(Error::new_spanned(
            self.callee.to_token_stream(),
            format!(
                "{name} gets {count} arguments, and the limit is {MAX_ARITY}; \
                 gather some of them in a struct, or call it from a closure"
            ),
        ))
    }
}
