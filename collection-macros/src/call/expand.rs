//! Writes the calls. `collection-core/src/private` explains what they resolve to.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, Ident};

use super::parse::Curry;
use crate::attribute;
use crate::runtime::{Bindings, Runtime, local, site};
use crate::syntax::application::Application;
use crate::syntax::expression::start_of;

pub fn curry(runtime: &Runtime, curry: Curry) -> TokenStream {
    match curry {
        Curry::Definitions(items) => items.into_iter().map(|item| attribute::in_block(runtime, item)).collect(),
        Curry::Function(function) => finish(&signature(runtime, &function), start_of(&function)),
        Curry::Call(call) if call.arguments.iter().any(is_open) => with_open_arguments(runtime, &call),
        Curry::Call(call) => {
            let arguments: Vec<TokenStream> = call.arguments.iter().map(ToTokens::to_token_stream).collect();
            finish(&runtime.feed(&callee(&call), &arguments, call.span()), call.span())
        }
    }
}

pub fn curry_right(runtime: &Runtime, function: &Expr) -> TokenStream {
    let (signature, span) = (signature(runtime, function), start_of(function));
    finish(&quote_spanned!(site(span)=> #signature.reversed()), span)
}

pub fn uncurry(runtime: &Runtime, function: &Expr, count: usize) -> TokenStream {
    let span = start_of(function);
    let mut bindings = Bindings::default();
    let held = bindings.hold(function.to_token_stream(), span);
    let parameters: Vec<TokenStream> =
        (0..count).map(|index| local(format_args!("argument{index}"), span).into_token_stream()).collect();
    let call = runtime.call(&quote_spanned!(site(span)=> &#held), &parameters, span);
    bindings.around(quote_spanned!(site(span)=> move |#(#parameters),*| #call), span)
}

fn is_open(argument: &Expr) -> bool {
    matches!(argument, Expr::Infer(_))
}

/// The parentheses of `(&f)(a)` would be reported as unused where the callee ends up.
fn callee(call: &Application) -> TokenStream {
    match &call.callee {
        Expr::Paren(parenthesized) => parenthesized.expr.to_token_stream(),
        other => other.to_token_stream(),
    }
}

fn signature(runtime: &Runtime, function: &Expr) -> TokenStream {
    let span = start_of(function);
    let private = runtime.private(span);
    quote_spanned!(site(span)=> #private::partial::signature(#function))
}

/// The result of a complete call, or the curried closure for one that lacks arguments.
fn finish(fed: &TokenStream, span: Span) -> TokenStream {
    let (partial, next) = (local("partial", span), local("next", span));
    quote_spanned!(site(span)=> #fed.finish(|#partial| move |#next| #partial.step(#next)))
}

/// One closure for each `_`. Each but the last clones what is held into the next.
fn with_open_arguments(runtime: &Runtime, call: &Application) -> TokenStream {
    let span = call.span();
    let function = local("function", span);
    let name = |index: usize| local(format_args!("argument{index}"), start_of(&call.arguments[index]));
    let (open, given): (Vec<usize>, Vec<usize>) =
        (0..call.arguments.len()).partition(|index| is_open(&call.arguments[*index]));

    let argument = |index: usize| match open.last() {
        Some(last) if *last == index => name(index).into_token_stream(),
        _ => runtime.reuse(&name(index), name(index).span()),
    };
    let arguments: Vec<TokenStream> = (0..call.arguments.len()).map(argument).collect();
    let mut body = runtime.call(&quote_spanned!(site(span)=> &#function), &arguments, span);
    for (step, index) in open.iter().enumerate().rev() {
        let parameter = name(*index);
        body = quote_spanned!(site(span)=> move |#parameter| #body);
        if let Some(before_previous) = step.checked_sub(1) {
            let held: Vec<Ident> =
                given.iter().chain(&open[..before_previous]).copied().map(name).chain([function.clone()]).collect();
            let clones = held.iter().map(|held| runtime.reuse(held, held.span()));
            body = quote_spanned!(site(span)=> { #(let #held = #clones;)* #body });
        }
    }
    let (callee, names): (TokenStream, Vec<Ident>) = (callee(call), given.iter().copied().map(name).collect());
    let values = given.iter().map(|index| &call.arguments[*index]);
    quote_spanned!(site(span)=> match (#callee, #(#values,)*) { (#function, #(#names,)*) => #body })
}
