//! Expands a stage that is a call with arguments.
//!
//! As a rule the stage is one expression around the value, just as in a method chain. If the value is used twice,
//! or the callee has to be computed, the value and the arguments are bound first.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, Ident};

use super::fitting::stays_in_place;
use super::table::{self, Entry};
use super::{lambda, operation, placeholder};
use crate::runtime::{Bindings, Runtime, call_at, local, site};
use crate::syntax::application::Application;
use crate::syntax::expression::{enclosing_place, start_of};

/// The runtime defines direct calls for this many arguments before the value.
const MAX_DIRECT: usize = 2;

pub fn places_value(call: &Application) -> bool {
    call.arguments.iter().any(placeholder::is_alone)
}

pub fn expand(runtime: &Runtime, mut call: Application, mut value: TokenStream) -> TokenStream {
    let span = call.span();
    if !places_value(&call) {
        call.arguments.push(syn::parse_quote_spanned!(span=> _));
    }
    let places: Vec<usize> =
        (0..call.arguments.len()).filter(|index| placeholder::is_alone(&call.arguments[*index])).collect();
    let first = places.first().copied().unwrap_or_default();
    if let Some(entry) = entry(&call, first) {
        let value = placed(&call.arguments.remove(first), &value);
        return operation::stage(runtime, &call, entry, value);
    }

    let is_last = first + 1 == call.arguments.len();
    let is_checked = |name: &Ident| table::CHECK_THEIR_ARGUMENTS.contains(&name.to_string().as_str());
    let is_direct = is_last && first <= MAX_DIRECT && call.name().is_some_and(is_checked);
    let mut bindings = Bindings::default();
    let binds = places.len() > 1 || !call.has_named_callee();
    let mut evaluate =
        |tokens: TokenStream, at: Span| if binds { bindings.hold(tokens, at).into_token_stream() } else { tokens };
    let piped = if places.len() > 1 {
        value = evaluate(value, span);
        placed(&call.arguments[first], &value)
    } else {
        evaluate(placed(&call.arguments[first], &value), span)
    };
    let callee = match &call.callee {
        named if call.has_named_callee() => named.to_token_stream(),
        // A field cannot be moved out of its owner.
        Expr::Paren(inner) if enclosing_place(&inner.expr).is_some() => {
            evaluate(quote_spanned!(site(span)=> &#inner), span)
        }
        Expr::Paren(inner) => evaluate(inner.expr.to_token_stream(), span),
        computed => evaluate(computed.to_token_stream(), span),
    };
    call.arguments.remove(first);
    let other = |argument: Expr| match argument {
        again if placeholder::is_alone(&again) => placed(&again, &value),
        written if stays_in_place(&written) => lambda::closure_if_any(runtime, written),
        computed => evaluate(computed.to_token_stream(), start_of(&computed)),
    };
    let others: Vec<TokenStream> = call.arguments.into_iter().map(other).collect();

    let body = if others.is_empty() {
        quote_spanned!(site(span)=> #callee(#piped))
    } else if is_direct {
        direct_call(runtime, &callee, &piped, &others, span)
    } else {
        call_at(&runtime.calls(others.len() + 1, span), first, &callee, &quote!(#piped, #(#others),*))
    };
    bindings.around(body, span)
}

fn direct_call(
    runtime: &Runtime,
    callee: &TokenStream,
    value: &TokenStream,
    others: &[TokenStream],
    span: Span,
) -> TokenStream {
    let (private, function) = (runtime.private(span), local("callee", span));
    let calls = quote_spanned!(site(span)=> #private::direct::Direct);
    let settled = call_at(&calls, others.len(), callee, &quote!(#value, #(#others),*));
    let names: Vec<Ident> = (0..=others.len()).map(|index| local(format_args!("argument{index}"), span)).collect();
    // With the user's own span, the location is that of the stage and not of the whole macro call.
    let call = quote_spanned!(span=> (#function.function())(#(#names),*));
    quote_spanned!(site(span)=> match #settled { (#function, #(#names),*) => #call })
}

/// The operation that the call is, if it takes functions and the value goes last.
fn entry(call: &Application, value_position: usize) -> Option<Entry> {
    let entry = table::find(&call.name()?.to_string(), value_position)?;
    (entry.takes_functions() && value_position + 1 == call.arguments.len()).then_some(entry)
}

/// The value as `_`, `&_` or `&mut _` passes it.
fn placed(placeholder: &Expr, value: &TokenStream) -> TokenStream {
    match placeholder {
        Expr::Reference(syn::ExprReference { and_token, mutability, .. }) => {
            quote_spanned!(site(and_token.span)=> &#mutability (#value))
        }
        _ => value.clone(),
    }
}
