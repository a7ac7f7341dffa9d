//! `curry!`, `curry_right!` and `uncurry!`: calls whose arity the type checker finds.

mod check;
mod expand;
mod parse;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

use crate::runtime::Runtime;
use crate::syntax::salvage::{Fault, parse_or_salvage, report_stand_ins};

/// What can be read of a faulty call is expanded beside the error, so that editors keep completing in it.
pub fn curry(runtime: &Runtime, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let (parsed, fault) = parse_or_salvage(&tokens, parse::curry);
    let expansion = parsed.map(|curry| check::curry(&curry).map(|()| expand::curry(runtime, curry)));
    match (expansion, fault) {
        (Some(Ok(salvaged)), Some(Fault::Error(error))) => {
            let error = error.into_compile_error();
            quote!({ let _ = #salvaged; #error })
        }
        (_, Some(Fault::Error(error))) => error.into_compile_error(),
        (Some(Ok(mended)), Some(Fault::StandIn(_))) => report_stand_ins(mended),
        (expansion, _) => expansion.map(or_error).unwrap_or_default(),
    }
}

pub fn curry_right(runtime: &Runtime, input: TokenStream) -> TokenStream {
    or_error(parse::function(input, "curry_right!(divide)").map(|function| expand::curry_right(runtime, &function)))
}

pub fn uncurry(runtime: &Runtime, input: TokenStream) -> TokenStream {
    or_error(
        parse::uncurry(input)
            .and_then(|(function, count)| Ok(expand::uncurry(runtime, &function, check::count(&count)?))),
    )
}

fn or_error(expansion: Result<TokenStream>) -> TokenStream {
    expansion.unwrap_or_else(Error::into_compile_error)
}
