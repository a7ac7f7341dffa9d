//! Expands a stage that is a call with arguments.
//!
//! Where nothing has to be held, the stage is one expression around the value, just as in a method chain. Otherwise
//! the value and the arguments are first evaluated, in order, in the scrutinee of a `match`. Unlike a `let`, that
//! keeps their temporaries to the end of the statement.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};
use syn::{Expr, Ident, Index};

use super::captures::Captures;
use super::fitting::{Fit, Function, Slots, is_literal};
use super::table::{self, Entry, Kind, Role};
use super::{lambda, placeholder};
use crate::runtime::{Runtime, local, site};
use crate::syntax::application::Application;
use crate::syntax::expression::{as_identifier, enclosing_place, start_of};

pub fn places_value(call: &Application) -> bool {
    call.arguments.iter().any(placeholder::is_alone)
}

pub fn expand(runtime: &Runtime, mut call: Application, value: TokenStream) -> TokenStream {
    let span: Span = call.span();
    if !places_value(&call) {
        call.arguments.push(syn::parse_quote_spanned!(span=> _));
    }
    let entry: Option<Entry> = match (call.name(), call.arguments.split_last()) {
        (Some(name), Some((_, before))) if !before.iter().any(placeholder::is_alone) => {
            table::find(&name.to_string(), before.len())
        }
        _ => None,
    };
    let arguments: Vec<Argument> = Argument::all(&call, entry);
    let placed: usize = arguments.iter().filter(|argument: &&Argument| matches!(argument, Argument::Piped(_))).count();
    let holds: bool =
        arguments.iter().any(|argument: &Argument| matches!(argument, Argument::Function(f, _) if f.holds()));

    let mut stage: Stage<'_> = Stage { runtime, held: Vec::new(), per_item: Vec::new(), value: Some(value) };
    let scope: Scope = if holds || placed > 1 || !call.has_named_callee() { Scope::Bound } else { Scope::Direct };
    let body: TokenStream = stage.top_call(&call, arguments, scope, placed > 1);
    if stage.held.is_empty() {
        return body;
    }
    let (names, values): (Vec<Ident>, Vec<TokenStream>) = stage.held.into_iter().unzip();
    quote_spanned!(site(span)=> match (#(#values,)*) { (#(mut #names,)*) => #body })
}

enum Argument {
    /// `_`, `&_` or `&mut _`.
    Piped(Expr),
    Plain(Expr),
    /// A function that a combinator calls and that is not fitted.
    Callee(Expr),
    Function(Function, Role),
}

impl Argument {
    fn all(call: &Application, entry: Option<Entry>) -> Vec<Self> {
        let in_combinator: bool = entry.is_some_and(|entry: Entry| entry.kind != Kind::Operation);
        let sort = |(index, argument): (usize, Expr)| match entry.and_then(|entry: Entry| entry.roles.get(index)) {
            _ if placeholder::is_alone(&argument) => Self::Piped(argument),
            None | Some(Role::Value) => Self::Plain(argument),
            Some(Role::Callee) => Self::Callee(argument),
            Some(&role) => Self::Function(Function::of(argument, role, in_combinator), role),
        };
        call.arguments.iter().cloned().enumerate().map(sort).collect()
    }
}

/// Where a call stands, which decides how it gets at what was evaluated for it.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    /// The stage itself, with its arguments in place.
    Direct,
    /// The stage itself, in the arm of the `match`.
    Bound,
    /// An operation that is called for each item. It may keep its arguments, so it gets clones.
    Cloning,
    /// A combinator that is called for each item. It borrows its functions.
    Borrowing,
}

struct Stage<'a> {
    runtime: &'a Runtime,
    /// What the scrutinee evaluates, and the names that the arm gives it.
    held: Vec<(Ident, TokenStream)>,
    /// The user's code that ended up inside a closure of ours.
    per_item: Vec<Expr>,
    value: Option<TokenStream>,
}

impl Stage<'_> {
    fn hold(&mut self, value: TokenStream, span: Span) -> Ident {
        let name: Ident = local(format_args!("held{}", self.held.len()), span);
        self.held.push((name.clone(), value));
        name
    }

    /// Evaluates `value` once, and gives the expression for it in `scope`.
    fn evaluate(&mut self, value: TokenStream, scope: Scope, span: Span) -> TokenStream {
        match scope {
            Scope::Direct => value,
            Scope::Bound => self.hold(value, span).into_token_stream(),
            Scope::Cloning | Scope::Borrowing => self.runtime.reuse(&self.hold(value, span), span),
        }
    }

    fn top_call(
        &mut self,
        call: &Application,
        arguments: Vec<Argument>,
        scope: Scope,
        is_repeated: bool,
    ) -> TokenStream {
        let span: Span = call.span();
        let mut value: TokenStream = self.value.take().unwrap_or_default();
        if is_repeated {
            value = self.evaluate(value, scope, span);
        }
        let mut values: Vec<(usize, TokenStream)> = Vec::new();
        let mut others: Vec<(usize, Argument)> = Vec::new();
        for (index, argument) in arguments.into_iter().enumerate() {
            match argument {
                Argument::Piped(Expr::Reference(syn::ExprReference { and_token, mutability, .. })) => {
                    values.push((index, quote_spanned!(site(and_token.span)=> &#mutability (#value))));
                }
                Argument::Piped(_) => values.push((index, value.clone())),
                other => others.push((index, other)),
            }
        }
        if !is_repeated {
            values
                .iter_mut()
                .for_each(|(_, value): &mut (usize, TokenStream)| *value = self.evaluate(value.clone(), scope, span));
        }
        let callee: TokenStream = match &call.callee {
            named if call.has_named_callee() => named.to_token_stream(),
            // A field cannot be moved out of its owner.
            Expr::Paren(inner) if enclosing_place(&inner.expr).is_some() => {
                self.evaluate(quote_spanned!(site(span)=> &#inner), scope, span)
            }
            Expr::Paren(inner) => self.evaluate(inner.expr.to_token_stream(), scope, span),
            computed => self.evaluate(computed.to_token_stream(), scope, span),
        };
        self.call(&callee, values, others, scope, span)
    }

    /// `values` and `others` come with their positions. The first value is written first, so that the types of
    /// the items are known when the functions are checked.
    fn call(
        &mut self,
        callee: &TokenStream,
        mut values: Vec<(usize, TokenStream)>,
        others: Vec<(usize, Argument)>,
        scope: Scope,
        span: Span,
    ) -> TokenStream {
        let routes: bool = others.iter().any(|(_, other): &(usize, Argument)| {
            matches!(other, Argument::Function(Function::Value(_) | Function::Call(_), _))
        });
        let first: usize = values.first().map_or(0, |(position, _): &(usize, TokenStream)| *position);
        values.extend(
            others.into_iter().map(|(index, other): (usize, Argument)| (index, self.argument(other, index, scope))),
        );
        values.sort_by_key(|(position, _): &(usize, TokenStream)| (*position != first, *position));
        let arguments: Vec<TokenStream> =
            values.into_iter().map(|(_, argument): (usize, TokenStream)| argument).collect();

        if let [only] = arguments.as_slice() {
            return quote_spanned!(site(span)=> #callee(#only));
        }
        let begun: TokenStream = self.runtime.begin("call", arguments.len(), callee, span);
        let at: Ident = format_ident!("at{first}", span = site(span));
        if !routes {
            return quote_spanned!(site(span)=> #begun.#at(#(#arguments),*));
        }
        let (call, parameters): (Ident, Ident) = (local("call", span), local("parameters", span));
        quote_spanned!(site(span)=> {
            let #call = #begun;
            let #parameters = #call.parameters;
            #call.#at(#(#arguments),*)
        })
    }

    fn argument(&mut self, argument: Argument, position: usize, scope: Scope) -> TokenStream {
        match argument {
            Argument::Callee(path @ Expr::Path(_)) if as_identifier(&path).is_none() => path.into_token_stream(),
            Argument::Callee(function) if scope == Scope::Borrowing && !stays_in_place(&function) => {
                let span: Span = start_of(&function);
                let held: Ident = self.hold(function.into_token_stream(), span);
                quote_spanned!(site(span)=> &#held)
            }
            Argument::Function(function, role) => self.function(function, role, position, scope),
            Argument::Piped(plain) | Argument::Plain(plain) | Argument::Callee(plain) => self.plain(plain, scope),
        }
    }

    fn plain(&mut self, mut argument: Expr, scope: Scope) -> TokenStream {
        if !stays_in_place(&argument) {
            return self.evaluate(argument.to_token_stream(), scope, start_of(&argument));
        }
        self.per_item.push(argument.clone());
        lambda::closure_if_any(self.runtime, &mut argument);
        argument.into_token_stream()
    }

    fn function(&mut self, function: Function, role: Role, position: usize, scope: Scope) -> TokenStream {
        let runtime: &Runtime = self.runtime;
        match function {
            Function::AsWritten(argument) | Function::Lambda(argument) => self.plain(argument, scope),
            Function::Item(path) => {
                let span: Span = start_of(&path);
                closure(runtime, role, role.lends(), span, |items: Vec<TokenStream>| match items.as_slice() {
                    [item] => quote_spanned!(site(span)=> #path(#item)),
                    _ => runtime.call(&path.to_token_stream(), &items, span),
                })
            }
            Function::Value(value) => {
                let span: Span = start_of(&value);
                let private: TokenStream = runtime.private(span);
                self.routed(
                    quote_spanned!(site(span)=> #private::feed::Done(#value)),
                    true,
                    role,
                    position,
                    scope,
                    span,
                )
            }
            Function::Call(call) => {
                let arguments: Vec<TokenStream> = call.arguments.iter().map(ToTokens::to_token_stream).collect();
                let fed: TokenStream = runtime.feed(&call.callee.to_token_stream(), &arguments, call.span());
                self.routed(fed, false, role, position, scope, call.span())
            }
            Function::Known(call, entry) => self.known(&call, entry, role, scope),
        }
    }

    /// Fits a held function, or passes on what proves not to be one. `is_whole` says that it has no held arguments.
    fn routed(
        &mut self,
        fed: TokenStream,
        is_whole: bool,
        role: Role,
        position: usize,
        scope: Scope,
        span: Span,
    ) -> TokenStream {
        let private: TokenStream = self.runtime.private(span);
        let [argument, partial, route, kept, parameters]: [Ident; 5] =
            ["argument", "partial", "route", "kept", "parameters"].map(|name: &str| local(name, span));
        let (binding, argument): (Option<TokenStream>, Ident) = match (self.hold(fed, span), scope) {
            (held, Scope::Direct | Scope::Bound) => (None, held),
            (held, Scope::Cloning) => {
                (Some(quote_spanned!(site(span)=> let #argument = #private::reuse(&#held);)), argument)
            }
            (held, Scope::Borrowing) => (Some(quote_spanned!(site(span)=> let #argument = #held.lend();)), argument),
        };
        let fitted: TokenStream =
            closure(self.runtime, role, role.lends(), span, |items: Vec<TokenStream>| match items.as_slice() {
                // Only a direct call can tell whether a closure of the same function body is `Fn` or `FnMut`.
                [item] if is_whole => quote_spanned!(site(span)=> (#partial.held.function)(#item)),
                [item] => quote_spanned!(site(span)=> #partial.one(#item)),
                _ => quote_spanned!(site(span)=> #partial.two(#(#items),*)),
            });
        let position: Index = Index { span: site(span), ..Index::from(position) };
        quote_spanned!(site(span)=> {
            #binding
            let (mut #partial, #route, #kept) = #private::route::probe(&#argument).split(#argument);
            #route.choose(#parameters.#position, #kept, move #fitted)
        })
    }

    /// Makes `filter(not(f))` into `filter(|item| not(f, item))`, with `f` fitted in turn.
    fn known(&mut self, call: &Application, entry: Entry, role: Role, outer: Scope) -> TokenStream {
        let (runtime, span): (&Runtime, Span) = (self.runtime, call.span());
        let (first_held, first_per_item): (usize, usize) = (self.held.len(), self.per_item.len());
        let scope: Scope = if entry.kind == Kind::Operation { Scope::Cloning } else { Scope::Borrowing };
        let others: Vec<(usize, Argument)> = Argument::all(call, Some(entry)).into_iter().enumerate().collect();
        let sheds: bool = role.lends() || scope == Scope::Borrowing;
        let completed: TokenStream = closure(runtime, role, sheds, span, |items: Vec<TokenStream>| {
            let values: Vec<(usize, TokenStream)> = (others.len()..).zip(items).collect();
            self.call(&call.callee.to_token_stream(), values, others, scope, span)
        });
        if outer == Scope::Borrowing {
            return completed;
        }
        let held: Vec<&Ident> = self.held[first_held..].iter().map(|(name, _): &(Ident, TokenStream)| name).collect();
        let enclosed: TokenStream =
            Captures::of(&self.per_item[first_per_item..]).enclose(runtime, completed, !held.is_empty(), span);
        if outer != Scope::Cloning {
            return enclosed;
        }
        let clones: Vec<TokenStream> = held.iter().map(|name: &&Ident| runtime.reuse(name, span)).collect();
        quote_spanned!(site(span)=> { #(let #held = #clones;)* #enclosed })
    }
}

/// A closure must stand at the call to have its types inferred, and neither it nor a literal has effects to order.
fn stays_in_place(argument: &Expr) -> bool {
    let is_closure: bool = match argument {
        Expr::Macro(call) => crate::syntax::expression::macro_name(&call.mac) == "pipe",
        other => matches!(other, Expr::Closure(_)),
    };
    is_closure || is_literal(argument) || placeholder::count(argument) > 0
}

/// A closure of the items that a function in `role` gets. `body` is given them, fitted to where it puts them.
fn closure(
    runtime: &Runtime,
    role: Role,
    sheds: bool,
    span: Span,
    body: impl FnOnce(Vec<TokenStream>) -> TokenStream,
) -> TokenStream {
    let items: Vec<Ident> = (0..role.items()).map(|index: usize| local(format_args!("item{index}"), span)).collect();
    let mut slots: Slots = Slots::default();
    let fit: Fit = if sheds { Fit::Shed } else { Fit::Given };
    let body: TokenStream = body(items.iter().map(|item: &Ident| slots.fit(runtime, fit, item)).collect());
    quote_spanned!(site(span)=> |#(#items),*| { #slots #body })
}
