//! How generated code names the runtime crate and its own variables.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

/// The path of `collection-core`, as the caller knows it.
#[derive(Clone)]
pub struct Runtime(TokenStream);

impl Runtime {
    pub fn at(path: TokenStream) -> Self {
        Self(path)
    }

    /// The hidden module, located at `span` so that an error in a call of it points at the user's token.
    pub fn private(&self, span: Span) -> TokenStream {
        let path: TokenStream = self.0.clone().into_iter().map(|token| relocate(token, span)).collect();
        quote_spanned!(site(span)=> #path::__private)
    }

    /// The trait that has the calls with `count` arguments, to be written in angle brackets.
    pub fn calls(&self, count: usize, span: Span) -> TokenStream {
        let (private, arity) = (self.private(span), arity(count, span));
        quote_spanned!(site(span)=> _ as #private::arity::#arity)
    }

    /// The one whose call hands the callee back, as the runtime's `arity::located` describes.
    pub fn located_calls(&self, count: usize, span: Span) -> TokenStream {
        let (private, arity) = (self.private(span), arity(count, span));
        quote_spanned!(site(span)=> _ as #private::arity::located::#arity)
    }

    /// A complete call of a plain or curried function, with the arguments in order.
    pub fn call(&self, function: &TokenStream, arguments: &[TokenStream], span: Span) -> TokenStream {
        call_at(&self.calls(arguments.len(), span), 0, function, &quote!(#(#arguments),*))
    }

    /// A call that may lack arguments. It gives a `Done` or a `Partial`.
    pub fn feed(&self, function: &TokenStream, arguments: &[TokenStream], span: Span) -> TokenStream {
        if arguments.is_empty() {
            let private = self.private(span);
            return quote_spanned!(site(span)=> #private::partial::nothing(#function));
        }
        let calls = self.calls(arguments.len(), span);
        quote_spanned!(site(span)=> <#calls>::feed(#function, #(#arguments),*))
    }

    /// A clone of what a partial holds.
    pub fn reuse(&self, held: &impl ToTokens, span: Span) -> TokenStream {
        let private = self.private(span);
        quote_spanned!(site(span)=> #private::partial::reuse(&#held))
    }
}

impl Default for Runtime {
    fn default() -> Self {
        Self(quote!(::collection_core))
    }
}

fn arity(count: usize, span: Span) -> Ident {
    format_ident!("Of{count}", span = site(span))
}

/// `<calls>::atN(callee, arguments…)`, where the piped value comes first and belongs at `position`.
pub fn call_at(calls: &TokenStream, position: usize, callee: &TokenStream, arguments: &TokenStream) -> TokenStream {
    call_through(calls, &format!("at{position}"), callee, arguments)
}

/// `<calls>::helper(callee, arguments…)`.
pub fn call_through(calls: &TokenStream, helper: &str, callee: &TokenStream, arguments: &TokenStream) -> TokenStream {
    let (first, last) = ends(callee);
    let (calls, helper) = (quote_spanned!(first=> <#calls>), Ident::new(helper, last));
    quote_spanned!(last=> #calls::#helper(#callee, #arguments))
}

/// [`call_at`], as a method of `calls`.
pub fn method_at(calls: &TokenStream, position: usize, callee: &TokenStream, arguments: &TokenStream) -> TokenStream {
    let (first, last) = ends(callee);
    let (calls, at) = (quote_spanned!(first=> (#calls)), format_ident!("at{position}", span = last));
    quote_spanned!(last=> #calls.#at(#callee, #arguments))
}

/// The compiler checks a function's bounds where it is named and again in the helper, and reports them once only
/// if the spans are equal. So a call of a helper begins and ends with the callee's own spans.
fn ends(callee: &TokenStream) -> (Span, Span) {
    let mut spans = callee.clone().into_iter().map(|token| token.span());
    let first = spans.next().unwrap_or_else(Span::call_site);
    (first, spans.last().unwrap_or(first))
}

/// The statement that the runtime's `item::gate` describes.
pub fn gate(open_or_shut: &TokenStream, span: Span) -> TokenStream {
    quote_spanned!(site(span)=> match () { () => !#open_or_shut };)
}

/// The span for generated code: errors point at `user`, while names, lints and edition stay the macro's own.
pub fn site(user: Span) -> Span {
    Span::mixed_site().located_at(user)
}

/// A generated variable. Hygiene hides it from the user's variables; the prefix keeps it clear of their constants.
pub fn local(name: impl std::fmt::Display, span: Span) -> Ident {
    Ident::new(&format!("__{name}"), site(span))
}

fn relocate(mut token: TokenTree, span: Span) -> TokenTree {
    token.set_span(token.span().located_at(span));
    token
}

/// Values to evaluate once, in order, before the code that uses them.
#[derive(Default)]
pub struct Bindings {
    names: Vec<Ident>,
    values: Vec<TokenStream>,
}

impl Bindings {
    pub fn hold(&mut self, value: TokenStream, span: Span) -> Ident {
        let name = local(format_args!("held{}", self.names.len()), span);
        self.name(name.clone(), value);
        name
    }

    pub fn name(&mut self, name: Ident, value: TokenStream) {
        self.names.push(name);
        self.values.push(value);
    }

    /// A `match`, because its scrutinee's temporaries live to the end of the statement and those of a `let` do not.
    pub fn around(self, body: TokenStream, span: Span) -> TokenStream {
        let Self { names, values } = self;
        if names.is_empty() {
            return body;
        }
        quote_spanned!(site(span)=> match (#(#values,)*) { (#(mut #names,)*) => #body })
    }
}
