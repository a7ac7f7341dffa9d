//! Prints a call from the table, and the arguments that hold or make functions.
//!
//! The runtime's `argument` module describes the tuple that a routed argument is.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Ident;

use super::Printer;
use super::stages::located;
use crate::pipe::tree::{Argument, Body, Code, Function, Given, Holding, Operation, Reuse, Source};
use crate::runtime::{Bindings, call_at, gate, local, method_at, site};

impl Printer<'_> {
    /// The last value is written first, so that the type of the items is known when the functions are checked.
    pub fn operation(&mut self, operation: &Operation, mut values: Vec<TokenStream>) -> TokenStream {
        let (span, value) = (operation.span, values.pop());
        let (private, callee) = (self.runtime.private(span), self.callee(&operation.callee, span));
        let routes = operation.is_located || operation.arguments.iter().any(needs_route);
        let mut arguments = Vec::new();
        for argument in &operation.arguments {
            arguments.push(if routes { self.route(argument, span) } else { self.argument(argument) });
        }
        arguments.extend(values.into_iter().map(|value| if routes { self.written(&value, span) } else { value }));
        let (position, arguments) = (arguments.len(), quote!(#value, #(#arguments),*));
        if !routes {
            return call_at(&self.runtime.calls(position + 1, span), position, &callee, &arguments);
        }
        if operation.is_located {
            let calls = quote_spanned!(site(span)=> #private::argument::Located);
            return located(&call_at(&calls, position, &callee, &arguments), position, span);
        }
        method_at(&self.whose(operation), position, &callee, &arguments)
    }

    pub fn argument(&mut self, argument: &Argument) -> TokenStream {
        self.argument_within(argument, |_, plain| plain)
    }

    /// A function of an aggregate, which learns the type of the items from the aggregates around it.
    pub fn of_item(&mut self, argument: &Argument, span: Span) -> TokenStream {
        let items = local("items", span);
        self.argument_within(argument, |_, function| quote_spanned!(site(span)=> #items.lend(#function)))
    }

    /// The finder comes first, so that the functions of `aggregates` can learn the type of what it finds.
    pub fn of_found(&mut self, callee: &syn::Expr, finder: &Argument, aggregates: &Code, span: Span) -> TokenStream {
        let [items, find] = ["items", "find"].map(|name| local(name, span));
        let (finder, aggregates) = (self.of_item(finder, span), self.code(aggregates));
        quote_spanned!(site(span)=> match #items.found_by(#finder) { (#find, #items) => #callee(#find, #aggregates) })
    }

    /// Puts `wrap` straight around the closure, which must stand where its type is expected.
    fn argument_within(
        &mut self,
        argument: &Argument,
        wrap: impl FnOnce(&Self, TokenStream) -> TokenStream,
    ) -> TokenStream {
        let plain = match argument {
            Argument::Plain(code) | Argument::Aggregates(_, code, _) => self.code(code),
            Argument::Held(name, reuse) => self.reused(name, *reuse),
            Argument::Function(function) => self.function(function),
            Argument::Pipeline(pipeline) => self.pipeline(pipeline),
            Argument::Holding(holding, function) => {
                let bindings = self.held(holding);
                let outer = std::mem::replace(&mut self.are_held_borrowed, holding.are_borrowed);
                let closure = self.function(function);
                self.are_held_borrowed = outer;
                return bindings.around(wrap(self, closure), function.span);
            }
            Argument::Routed(source, function) => {
                let (span, private) = (function.span, self.runtime.private(function.span));
                let [fed, partial] = ["fed", "partial"].map(|name| local(name, span));
                let (source, closure) = (self.source(source), self.function(function));
                let closure = wrap(self, quote_spanned!(site(span)=> move #closure));
                return quote_spanned!(site(span)=> match #source {
                    #fed => {
                        let mut #partial = #private::argument::function(&#fed).hold(#fed);
                        #closure
                    }
                });
            }
        };
        wrap(self, plain)
    }

    fn route(&mut self, argument: &Argument, span: Span) -> TokenStream {
        match argument {
            Argument::Routed(source, function) => self.routed(source, function),
            Argument::Aggregates(holding, code, span) => {
                let (private, items, mut bindings) =
                    (self.runtime.private(*span), local("items", *span), self.held(holding));
                bindings.name(items.clone(), quote_spanned!(site(*span)=> #private::argument::items()));
                let code = self.code(code);
                bindings.around(quote_spanned!(site(*span)=> (#items.route(), (), #code)), *span)
            }
            other => self.argument_within(other, |printer, plain| printer.written(&plain, span)),
        }
    }

    fn held(&mut self, holding: &Holding) -> Bindings {
        let mut bindings = Bindings::default();
        for (name, given) in &holding.values {
            let value = self.given(given);
            bindings
                .name(name.clone(), if holding.are_borrowed { quote_spanned!(name.span()=> &(#value)) } else { value });
        }
        bindings
    }

    fn written(&self, argument: &TokenStream, span: Span) -> TokenStream {
        let private = self.runtime.private(span);
        quote_spanned!(site(span)=> (#private::argument::written(), (), #argument))
    }

    fn routed(&mut self, source: &Source, function: &Function) -> TokenStream {
        let (span, private) = (function.span, self.runtime.private(function.span));
        let [fed, probe, partial, route, kept, item] =
            ["fed", "probe", "partial", "route", "kept", "item"].map(|name| local(name, span));
        let has_two_items = matches!(function.body, Body::Fitted { items: 2, .. });
        let items = if has_two_items { quote!(((), ())) } else { quote!(((),)) };
        let start = match source {
            Source::Here(_) => "as_it_is",
            Source::Test(_) => "test",
            Source::Fitted(_) | Source::Held(..) => "fitted",
        };
        let start = Ident::new(start, site(span));
        let anew = if let Source::Test(name) = source {
            let enter = gate(&quote_spanned!(site(span)=> #route.enter()), span);
            let kept_or_named = quote_spanned!(site(span)=> if #route.reinstantiates() {
                #enter
                #route.pointer(#probe.same_type(), |#item| #private::argument::call_test(#name, #item))
            } else {
                #route.kept(#kept)
            });
            Some(quote_spanned!(site(span)=> let #kept = #kept_or_named;))
        } else {
            None
        };
        let (source, closure) = (self.source(source), self.function(function));
        quote_spanned!(site(span)=> match #source {
            #fed => {
                let #probe = #private::argument::#start(&#fed, #items);
                if false {
                    #probe.expected()
                } else {
                    let (mut #partial, #route, #kept) = #probe.split(#fed);
                    #anew
                    (#route, #kept, move #closure)
                }
            }
        })
    }

    fn source(&mut self, source: &Source) -> TokenStream {
        match source {
            Source::Here(given) | Source::Fitted(given) => self.given(given),
            Source::Test(name) => self.whole(&name.to_token_stream(), name.span()),
            Source::Held(name, reuse) => self.reused(name, *reuse),
        }
    }

    fn given(&mut self, given: &Given) -> TokenStream {
        match given {
            Given::Value(code) => self.code(code),
            Given::Whole(code, span) => {
                let function = self.code(code);
                self.whole(&function, *span)
            }
            Given::Call(callee, arguments, span) => {
                let arguments: Vec<TokenStream> = arguments.iter().map(|argument| self.code(argument)).collect();
                self.runtime.feed(&callee.to_token_stream(), &arguments, *span)
            }
        }
    }

    fn whole(&self, function: &TokenStream, span: Span) -> TokenStream {
        let private = self.runtime.private(span);
        quote_spanned!(site(span)=> #private::partial::Done(#function))
    }

    fn reused(&self, held: &Ident, reuse: Reuse) -> TokenStream {
        let span = held.span();
        let is_reference = self.are_held_borrowed && !matches!(reuse, Reuse::Moved);
        let held = if is_reference { quote_spanned!(span=> (*#held)) } else { held.to_token_stream() };
        match reuse {
            Reuse::Moved => held,
            Reuse::Borrowed => quote_spanned!(span=> &#held),
            Reuse::Cloned => self.runtime.reuse(&held, span),
            Reuse::Lent => quote_spanned!(span=> #held.lend()),
        }
    }
}

/// A closure learns its expected type through a `match` only as part of a tuple.
fn needs_route(argument: &Argument) -> bool {
    matches!(argument, Argument::Routed(..) | Argument::Holding(..) | Argument::Aggregates(..))
}
