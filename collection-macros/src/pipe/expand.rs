//! Writes each stage around the expression for those before it.
//!
//! The value is put into the stage as an expression wherever it is the first thing that the stage evaluates. Then
//! it is borrowed or moved, and its temporaries live, exactly as in a method chain.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, ExprClosure, Ident, Pat};

use super::captures::Captures;
use super::fitting::{Fit, Slots, is_literal};
use super::parse::{Form, Head, Pipeline, Stage};
use super::{lambda, placeholder, stage_call, table};
use crate::runtime::{Bindings, Runtime, local, site};
use crate::syntax::expression::{as_identifier, enclosing_place, is_variable_or_item, last_name};
use crate::syntax::tokens::mentions;

/// How many stages nest in one expression. The compiler's stack overflows at some hundreds.
const STRETCH: usize = 64;

pub fn pipeline(runtime: &Runtime, Pipeline { head, stages }: Pipeline) -> TokenStream {
    match head {
        Head::Value(value) => through(runtime, Value::of(&value), stages),
        Head::Faulty(error) => through(runtime, Value::computed(error.to_compile_error()), stages),
        Head::Parameter { capture, span, annotation } => {
            let written: Vec<Expr> = stages.iter().flat_map(Stage::expressions).collect();
            let capture =
                (capture.is_some() || Captures::of(&written).can_move()).then(|| quote_spanned!(site(span)=> move));
            let parameter = local("input", span);
            // Without a type of its own, the parameter is an item like any other to the function that gets it.
            let mut slots = Slots::default();
            let input = match stages.first().map(|first| &first.form) {
                Some(Form::Call(_) | Form::Function(_)) if annotation.is_none() => {
                    slots.fit(runtime, Fit::Given, &parameter)
                }
                _ => parameter.to_token_stream(),
            };
            let annotation = annotation.map(|annotation| quote_spanned!(site(span)=> : #annotation));
            let body = through(runtime, Value::computed(input), stages);
            quote_spanned!(site(span)=> #capture |mut #parameter #annotation| { #slots #body })
        }
    }
}

/// The pipeline so far.
struct Value {
    tokens: TokenStream,
    /// Its name, if it is a variable or a field of one. That can be written twice, and need not be moved.
    variable: Option<Ident>,
}

impl Value {
    fn of(head: &Expr) -> Self {
        let mut root = head;
        while let Expr::Field(field) = root {
            root = &field.base;
        }
        Self { tokens: head.to_token_stream(), variable: as_identifier(root).cloned() }
    }

    fn computed(tokens: TokenStream) -> Self {
        Self { tokens, variable: None }
    }

    fn parenthesized(&self, span: Span) -> TokenStream {
        let tokens = &self.tokens;
        quote_spanned!(site(span)=> (#tokens))
    }

    /// Evaluates the value, and only then what `body` makes of its name.
    fn bind(&self, span: Span, body: impl FnOnce(&Ident) -> TokenStream) -> TokenStream {
        let (tokens, name) = (&self.tokens, local("value", span));
        let body = body(&name);
        quote_spanned!(site(span)=> match (#tokens,) { (mut #name,) => #body })
    }
}

fn through(runtime: &Runtime, mut value: Value, stages: Vec<Stage>) -> TokenStream {
    let mut earlier = value.tokens.clone();
    let mut stretches = Vec::new();
    for (index, Stage { form, suffixes, span }) in stages.into_iter().enumerate() {
        if index > 0 && index % STRETCH == 0 {
            let name = local(format_args!("stretch{index}"), span);
            stretches.push((name.clone(), std::mem::replace(&mut value.tokens, name.into_token_stream())));
        }
        let result = match form {
            Form::Call(call) => stage_call::expand(runtime, call, value.tokens),
            Form::Chain(chain) => method_chain(runtime, chain, value.parenthesized(span)),
            Form::Closure(closure) => closure_stage(runtime, &closure, &value.tokens, span),
            Form::Template(expression) => template(expression, &value, span),
            Form::Function(callee) => function(runtime, &callee, &value, &mut earlier, span),
            Form::Faulty(error) => value.bind(span, |_| error.to_compile_error()),
        };
        value = Value::computed(if suffixes.is_empty() {
            result
        } else {
            quote_spanned!(site(span)=> (#result) #suffixes)
        });
    }
    if stretches.is_empty() {
        return value.tokens;
    }
    // The elements of a tuple are evaluated in order and, unlike statements, keep their temporaries.
    let (names, values): (Vec<Ident>, Vec<TokenStream>) = stretches.into_iter().unzip();
    let last = value.tokens;
    quote_spanned!(Span::mixed_site()=> { #(let mut #names;)* ([#(#names = #values),*], #last).1 })
}

fn method_chain(runtime: &Runtime, mut chain: Expr, value: TokenStream) -> TokenStream {
    let mut link = Some(&mut chain);
    while let Some(current) = link {
        match current {
            Expr::Path(_) => {
                *current = Expr::Verbatim(value);
                break;
            }
            Expr::MethodCall(syn::ExprMethodCall { args, .. }) | Expr::Call(syn::ExprCall { args, .. }) => {
                for argument in args {
                    *argument = Expr::Verbatim(lambda::closure_if_any(runtime, argument.clone()));
                }
            }
            _ => {}
        }
        link = leftmost_part(current);
    }
    chain.into_token_stream()
}

fn closure_stage(runtime: &Runtime, closure: &ExprClosure, value: &TokenStream, span: Span) -> TokenStream {
    let private = runtime.private(span);
    match closure.inputs.first() {
        // Naming the type before the value lets the value coerce to it.
        Some(Pat::Type(syn::PatType { ty, .. })) => {
            quote_spanned!(site(span)=> #private::pass::<#ty, _>(#value, #closure))
        }
        _ => quote_spanned!(site(span)=> #private::pass(#value, #closure)),
    }
}

fn template(mut expression: Expr, value: &Value, span: Span) -> TokenStream {
    // A stage that names the variable itself might shadow or change it before it comes to the `_`.
    let is_stable = value.variable.as_ref().is_some_and(|name| !mentions(expression.to_token_stream(), name));
    if is_stable || (placeholder::count(&expression) == 1 && starts_with_placeholder(&mut expression)) {
        placeholder::replace(&mut expression, |at| value.parenthesized(at));
        return expression.into_token_stream();
    }
    value.bind(span, |_| {
        placeholder::replace(&mut expression, |at| local("value", at).into_token_stream());
        expression.into_token_stream()
    })
}

/// `earlier` has the head and the functions that have been called without arguments.
fn function(runtime: &Runtime, callee: &Expr, value: &Value, earlier: &mut TokenStream, span: Span) -> TokenStream {
    let tokens = &value.tokens;
    // A closure that changes state cannot be called in its own argument.
    let is_repeated = as_identifier(callee).is_some_and(|name| {
        let is_repeated = mentions(earlier.clone(), name);
        earlier.extend((!is_repeated).then(|| name.to_token_stream()));
        is_repeated
    });
    match callee {
        // Either the user forgot the arguments, or the name is their own. Only a direct call suits every closure.
        _ if last_name(callee).is_some_and(|name| table::takes_arguments(&name.to_string())) => {
            let (private, name, result) = (runtime.private(span), local("value", span), local("result", span));
            quote_spanned!(site(span)=> match #private::unary::check(#private::unary::marker(&#callee), #tokens) {
                (#name, #result) => #result.is(#callee(#name))
            })
        }
        Expr::Path(_) if !is_repeated => quote_spanned!(site(span)=> #callee(#tokens)),
        Expr::Macro(_) | Expr::Block(_) => {
            let private = runtime.private(span);
            quote_spanned!(site(span)=> #private::pass(#tokens, #callee))
        }
        _ if is_variable_or_item(callee) || enclosing_place(callee).is_some() => {
            value.bind(span, |name| quote_spanned!(site(span)=> (#callee)(#name)))
        }
        _ => {
            let mut bindings = Bindings::default();
            let [name, function] = [tokens.clone(), callee.to_token_stream()].map(|part| bindings.hold(part, span));
            bindings.around(quote_spanned!(site(span)=> #function(#name)), span)
        }
    }
}

fn starts_with_placeholder(expression: &mut Expr) -> bool {
    match expression {
        Expr::Infer(_) => true,
        Expr::Binary(binary)
            if is_literal(&binary.left) && !matches!(binary.op, syn::BinOp::And(_) | syn::BinOp::Or(_)) =>
        {
            starts_with_placeholder(&mut binary.right)
        }
        Expr::Call(call) if is_variable_or_item(&call.func) => {
            call.args.first_mut().is_some_and(starts_with_placeholder)
        }
        other => leftmost_part(other).is_some_and(starts_with_placeholder),
    }
}

/// The part of an expression that is written first, and evaluated first.
fn leftmost_part(expression: &mut Expr) -> Option<&mut Expr> {
    match expression {
        Expr::MethodCall(call) => Some(&mut call.receiver),
        Expr::Call(call) => Some(&mut call.func),
        Expr::Field(syn::ExprField { base, .. }) | Expr::Await(syn::ExprAwait { base, .. }) => Some(base),
        Expr::Binary(syn::ExprBinary { left, .. }) | Expr::Assign(syn::ExprAssign { left, .. }) => Some(left),
        Expr::Index(syn::ExprIndex { expr, .. })
        | Expr::Try(syn::ExprTry { expr, .. })
        | Expr::Cast(syn::ExprCast { expr, .. })
        | Expr::Unary(syn::ExprUnary { expr, .. })
        | Expr::Reference(syn::ExprReference { expr, .. })
        | Expr::Paren(syn::ExprParen { expr, .. })
        | Expr::Match(syn::ExprMatch { expr, .. }) => Some(expr),
        Expr::Range(range) => range.start.as_deref_mut(),
        Expr::Tuple(syn::ExprTuple { elems, .. }) | Expr::Array(syn::ExprArray { elems, .. }) => elems.first_mut(),
        _ => None,
    }
}
