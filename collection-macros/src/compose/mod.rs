//! `compose!`: functions joined from right to left.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, Result, Token};

use crate::runtime::{Runtime, site};
use crate::syntax::expression::{parse_expression, start_of};

pub fn compose(runtime: &Runtime, input: TokenStream) -> TokenStream {
    parse(input).map_or_else(Error::into_compile_error, |(outer, innermost)| expand(runtime, &outer, &innermost))
}

fn parse(input: TokenStream) -> Result<(Vec<Expr>, Expr)> {
    let list = |input: ParseStream<'_>| input.parse_terminated(parse_expression, Token![,]);
    let mut functions: Vec<Expr> = list.parse2(input)?.into_iter().collect();
    match functions.pop() {
        Some(innermost) => Ok((functions, innermost)),
        None => Err(Error::new(Span::call_site(), "expected functions to join, as in `compose!(double, i32::abs)`")),
    }
}

fn expand(runtime: &Runtime, outer: &[Expr], innermost: &Expr) -> TokenStream {
    outer.iter().rfold(innermost.to_token_stream(), |inner, function| {
        let span = start_of(function);
        let private = runtime.private(span);
        quote_spanned!(site(span)=> #private::partial::composed(#inner, #function).closure())
    })
}
