//! `curry!`, `curry_right!` and `uncurry!`: calls whose arity the type checker finds.

mod check;
mod expand;
mod parse;

use proc_macro2::TokenStream;
use syn::{Error, Expr, Result};

use self::parse::Curry;
use crate::runtime::Runtime;

pub fn curry(runtime: &Runtime, input: TokenStream) -> TokenStream {
    or_error(parse::curry(input).and_then(|curry: Curry| {
        check::curry(&curry)?;
        Ok(expand::curry(runtime, curry))
    }))
}

pub fn curry_right(runtime: &Runtime, input: TokenStream) -> TokenStream {
    or_error(
        parse::function(input, "curry_right!(divide)").map(|function: Expr| expand::curry_right(runtime, &function)),
    )
}

pub fn uncurry(runtime: &Runtime, input: TokenStream) -> TokenStream {
    or_error(parse::uncurry(input).and_then(|(function, count): (Expr, syn::LitInt)| {
        Ok(expand::uncurry(runtime, &function, check::count(&count)?))
    }))
}

fn or_error(expansion: Result<TokenStream>) -> TokenStream {
    expansion.unwrap_or_else(Error::into_compile_error)
}
