//! Expands a call of something in the table, with its functions fitted to the items.
//!
//! Each function becomes a closure literal at the call, which makes it higher-ranked where the operation lends its
//! items. What the closure holds is evaluated once, before it is made. A function may be a call from the table in
//! turn, as in `filter(not(f))`, and that call is then made inside the closure, for each item.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;

use super::captures::Captures;
use super::fitting::{Fit, Function, fitted_closure, is_closure, stays_in_place};
use super::lambda;
use super::table::{Entry, Kind, Role};
use crate::runtime::{Bindings, Runtime, call_at, local, site};
use crate::syntax::application::Application;
use crate::syntax::expression::{as_identifier, is_variable_or_item, start_of};

/// `call` has the arguments that come before the value.
pub fn stage(runtime: &Runtime, call: &Application, entry: Entry, value: TokenStream) -> TokenStream {
    Fitter { runtime, held: Bindings::default(), per_item: Vec::new() }.call(call, entry, vec![value], Scope::Stage)
}

/// Where a call stands, which decides how it gets its arguments.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    /// It is made once, so they are evaluated in place.
    Stage,
    /// An operation that is called for each item. It may keep its arguments, so it gets clones.
    Cloning,
    /// A combinator that is called for each item. It borrows its functions.
    Borrowing,
}

enum Argument {
    Plain(TokenStream),
    /// An expression that gives the tuple which the runtime's `route` module describes.
    Routed(TokenStream),
}

struct Fitter<'a> {
    runtime: &'a Runtime,
    /// What the nested calls in the current argument need to have evaluated.
    held: Bindings,
    /// The user's code that ended up inside a closure of ours.
    per_item: Vec<Expr>,
}

impl Fitter<'_> {
    /// The last value is written first, so that the type of the items is known when the functions are checked.
    fn call(&mut self, call: &Application, entry: Entry, mut values: Vec<TokenStream>, scope: Scope) -> TokenStream {
        let (callee, span, value) = (&call.callee, call.span(), values.pop());
        let arguments: Vec<Argument> = (call.arguments.iter().cloned().zip(entry.roles))
            .map(|(argument, role)| self.argument(argument, *role, entry.kind, scope))
            .chain(values.into_iter().map(Argument::Plain))
            .collect();

        let routes = arguments.iter().any(|argument| matches!(argument, Argument::Routed(_)));
        let private = self.runtime.private(span);
        let calls = if routes {
            quote_spanned!(site(span)=> #private::route::Routed)
        } else {
            self.runtime.calls(arguments.len() + 1, span)
        };
        let position = arguments.len();
        let arguments = arguments.into_iter().map(|argument| match argument {
            Argument::Plain(plain) if routes => self.as_written(&plain, span),
            Argument::Plain(tokens) | Argument::Routed(tokens) => tokens,
        });
        call_at(&calls, position, &callee.to_token_stream(), &quote!(#value, #(#arguments),*))
    }

    fn as_written(&self, argument: &TokenStream, span: Span) -> TokenStream {
        let private = self.runtime.private(span);
        quote_spanned!(site(span)=> (#private::route::Written, (), #argument))
    }

    fn argument(&mut self, argument: Expr, role: Role, kind: Kind, scope: Scope) -> Argument {
        let (runtime, span) = (self.runtime, start_of(&argument));
        if role == Role::Stage && !is_closure(&argument) {
            self.per_item.push(argument.clone());
            return Argument::Plain(super::pipe(runtime, quote_spanned!(span=> _ |> #argument)));
        }
        if role.items() == 0 {
            return Argument::Plain(self.plain(argument, role, scope));
        }
        match Function::of(argument, role, kind != Kind::Operation) {
            Function::AsWritten(written) => Argument::Plain(self.plain(written, role, scope)),
            Function::Item(path) => {
                Argument::Plain(fitted_closure(runtime, role, Fit::of(role), span, |items| match items.as_slice() {
                    [item] => quote_spanned!(site(span)=> #path(#item)),
                    _ => runtime.call(&path.to_token_stream(), &items, span),
                }))
            }
            Function::Value(value) => {
                let private = runtime.private(span);
                self.routed(quote_spanned!(site(span)=> #private::feed::Done(#value)), true, role, scope, span)
            }
            Function::Call(call) => {
                let arguments: Vec<TokenStream> = call.arguments.iter().map(ToTokens::to_token_stream).collect();
                self.routed(
                    runtime.feed(&call.callee.to_token_stream(), &arguments, call.span()),
                    false,
                    role,
                    scope,
                    call.span(),
                )
            }
            Function::Known(call, entry) => self.known(&call, entry, role, scope),
        }
    }

    fn plain(&mut self, argument: Expr, role: Role, scope: Scope) -> TokenStream {
        let is_item = is_variable_or_item(&argument) && as_identifier(&argument).is_none();
        if scope == Scope::Stage || is_item || stays_in_place(&argument) {
            self.per_item.push(argument.clone());
            return lambda::closure_if_any(self.runtime, argument);
        }
        let span = start_of(&argument);
        let held = self.held.hold(argument.into_token_stream(), span);
        if role == Role::Callee { quote_spanned!(site(span)=> &#held) } else { self.runtime.reuse(&held, span) }
    }

    /// Fits what is `fed`, or passes it on if it proves not to be a function. `is_whole` says that it is not a call.
    fn routed(&mut self, fed: TokenStream, is_whole: bool, role: Role, scope: Scope, span: Span) -> Argument {
        let fed = match scope {
            Scope::Stage => fed,
            Scope::Cloning => self.runtime.reuse(&self.held.hold(fed, span), span),
            Scope::Borrowing => {
                let held = self.held.hold(fed, span);
                quote_spanned!(site(span)=> #held.lend())
            }
        };
        let [argument, partial, route, kept] = ["fed", "partial", "route", "kept"].map(|name| local(name, span));
        let closure = fitted_closure(self.runtime, role, Fit::of(role), span, |items| match items.as_slice() {
            // Only a direct call can tell whether a closure from the same function body is `Fn` or `FnMut`.
            [item] if is_whole => quote_spanned!(site(span)=> (#partial.0.held.function)(#item)),
            [item] => quote_spanned!(site(span)=> #partial.one(#item)),
            _ => quote_spanned!(site(span)=> #partial.two(#(#items),*)),
        });
        let private = self.runtime.private(span);
        Argument::Routed(quote_spanned!(site(span)=> match #fed {
            #argument => {
                let (mut #partial, #route, #kept) = #private::route::probe(&#argument).split(#argument);
                (#route, #kept, move #closure)
            }
        }))
    }

    /// Makes `filter(not(f))` into `filter(|item| not(f, item))`.
    fn known(&mut self, call: &Application, entry: Entry, role: Role, outer: Scope) -> Argument {
        let (runtime, span) = (self.runtime, call.span());
        let (first_held, first_per_item) = (self.held.names().len(), self.per_item.len());
        let (scope, fit) =
            if entry.kind == Kind::Operation { (Scope::Cloning, Fit::of(role)) } else { (Scope::Borrowing, Fit::Shed) };
        let closure = fitted_closure(runtime, role, fit, span, |items| self.call(call, entry, items, scope));
        if outer == Scope::Borrowing {
            return Argument::Plain(closure);
        }
        let held = &self.held.names()[first_held..];
        let closure = Captures::of(&self.per_item[first_per_item..]).enclose(runtime, closure, !held.is_empty(), span);
        if held.is_empty() {
            Argument::Plain(closure)
        } else if outer == Scope::Cloning {
            let clones = held.iter().map(|name| runtime.reuse(name, span));
            Argument::Plain(quote_spanned!(site(span)=> { #(let #held = #clones;)* #closure }))
        } else {
            Argument::Routed(std::mem::take(&mut self.held).around(self.as_written(&closure, span), span))
        }
    }
}
