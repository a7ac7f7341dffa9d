//! Refuses calls that the runtime has no definition for.

use syn::{Error, Expr, LitInt, Result};

use super::parse::Curry;
use crate::syntax::application::MAX_ARITY;
use crate::syntax::placeholder;

pub fn curry(curry: &Curry) -> Result<()> {
    let Curry::Call(call) = curry else { return Ok(()) };
    for argument in &call.arguments {
        if !matches!(argument, Expr::Infer(_)) && placeholder::count(argument) > 0 {
            return Err(Error::new_spanned(
                argument,
                "in `curry!`, `_` leaves a whole argument open and cannot be part of one; write a closure here",
            ));
        }
    }
    call.check_arity(0)
}

pub fn count(count: &LitInt) -> Result<usize> {
    count.base10_parse().ok().filter(|count| (1..=MAX_ARITY).contains(count)).ok_or_else(|| {
        Error::new(count.span(), format!("the number of arguments must be from 1 to {MAX_ARITY}, not {count}"))
    })
}
