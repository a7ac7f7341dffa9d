//! `compose!`: functions joined from right to left.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, Result, Token};

use crate::call;
use crate::runtime::{Runtime, site};
use crate::syntax::application::Application;
use crate::syntax::expression::{as_identifier, parse_expression, start_of};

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
    outer.iter().rfold(function(runtime, innermost), |inner, written| {
        let span = start_of(written);
        let (private, function) = (runtime.private(span), function(runtime, written));
        quote_spanned!(site(span)=> #private::partial::composed(#inner, #function).closure())
    })
}

/// A call that gives one argument at a time is Rust as it stands, and only a direct call suits every closure.
fn function(runtime: &Runtime, written: &Expr) -> TokenStream {
    let mut call = Application::of(written.clone());
    if !(call.has_named_callee() && has_several_arguments(written)) {
        return written.to_token_stream();
    }
    if let Some(variable) = as_identifier(&call.callee) {
        let (span, private) = (variable.span(), runtime.private(variable.span()));
        call.callee = Expr::Verbatim(quote_spanned!(site(span)=> {
            use #private::capture::{Exclusive as _, Shared as _};
            #variable.__callee()
        }));
    }
    call::grouped(runtime, call)
}

fn has_several_arguments(call: &Expr) -> bool {
    matches!(call, Expr::Call(call) if call.args.len() > 1 || has_several_arguments(&call.func))
}
