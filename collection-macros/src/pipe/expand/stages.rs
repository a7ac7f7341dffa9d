//! Prints one stage around its value.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Ident;

use super::Printer;
use crate::pipe::tree::{Borrow, Call, Callee, Form, Manner, Operand, Run};
use crate::runtime::{Bindings, call_at, call_through, local, site};

impl Printer<'_> {
    pub fn stage(&mut self, form: &Form, value: TokenStream, span: Span) -> TokenStream {
        match form {
            Form::Function(callee, manner) => self.function_stage(callee, *manner, value, span),
            Form::Call(call) => self.call(call, value),
            Form::Operation(operation, borrow) => self.operation(operation, vec![borrowed(*borrow, &value)]),
            Form::Closure(closure, annotation) => {
                let (private, closure) = (self.runtime.private(span), self.code(closure));
                // Naming the type before the value lets the value coerce to it.
                let types = annotation.as_ref().map(|annotation| quote_spanned!(site(span)=> ::<#annotation, _>));
                quote_spanned!(site(span)=> #private::arity::pass #types(#value, #closure))
            }
            Form::Expression { code, binds: true } => bound(&value, &self.code(code), span),
            Form::Expression { code, binds: false } => {
                let outer = std::mem::replace(&mut self.piped, value);
                let expression = self.code(code);
                self.piped = outer;
                expression
            }
            Form::Rewritten(run) => self.run(run, &value, span),
            Form::Faulty(error) => bound(&value, &error.to_compile_error(), span),
        }
    }

    fn function_stage(&mut self, callee: &Callee, manner: Manner, value: TokenStream, span: Span) -> TokenStream {
        let (private, function) = (self.runtime.private(span), self.callee(callee, span));
        let [name, result, probe, slot] = ["value", "result", "probe", "slot"].map(|name| local(name, span));
        match manner {
            Manner::Direct if callee.verdicts.is_empty() => quote_spanned!(site(span)=> #function(#value)),
            Manner::Direct => self.runtime.call(&function, &[value], span),
            Manner::Reducer => {
                let call = self.runtime.call(&function, &[value], span);
                let verdict = callee.verdicts.first().map(|verdict| &verdict.variable);
                quote_spanned!(site(span)=> match #call { #result => #verdict.reducer(&#result).pick(#result) })
            }
            Manner::Checked => {
                quote_spanned!(site(span)=> match #private::arity::check(#private::arity::marker(&#function), #value) {
                    (#name, #result) => #result.is(#function(#name))
                })
            }
            Manner::LentVariable => {
                let way = local("way", span);
                let kept = quote_spanned!(site(span)=> #way.keeping.pass(&#value));
                let lent = self.moved_or(&quote_spanned!(site(span)=> #probe.way()), &value, &kept, span);
                quote_spanned!(site(span)=> #function({
                    let #probe = #private::item::text(&#value);
                    if false { #probe.expected() } else { #lent }
                }))
            }
            Manner::LentTemporary => quote_spanned!(site(span)=> #function(match (#value, &mut #private::None) {
                (#name, #slot) => {
                    let #probe = #private::item::text(&#name);
                    if false { #probe.expected() } else { #probe.pass(#name, #slot) }
                }
            })),
            Manner::Passed => quote_spanned!(site(span)=> #private::arity::pass(#value, #function)),
            Manner::AfterValue => bound(&value, &quote_spanned!(site(span)=> (#function)(#name)), span),
            Manner::Computed => {
                let mut bindings = Bindings::default();
                let [name, function] = [value, function].map(|part| bindings.hold(part, span));
                bindings.around(quote_spanned!(site(span)=> #function(#name)), span)
            }
        }
    }

    fn call(&mut self, call: &Call, mut value: TokenStream) -> TokenStream {
        let Call { span, piped: (borrow, position), .. } = *call;
        let mut bindings = Bindings::default();
        let mut evaluate = |tokens, at| if call.binds { bindings.hold(tokens, at).into_token_stream() } else { tokens };
        let piped = if call.others.iter().any(|other| matches!(other, Operand::Piped(_))) {
            value = evaluate(value, span);
            borrowed(borrow, &value)
        } else {
            evaluate(borrowed(borrow, &value), span)
        };
        let callee = self.callee(&call.callee, span);
        let callee = if call.callee.path.is_some() { callee } else { evaluate(callee, span) };
        let other = |operand: &Operand| match operand {
            Operand::Piped(borrow) => borrowed(*borrow, &value),
            Operand::InPlace(argument) => self.argument(argument),
            Operand::Evaluated(code, at) => evaluate(self.code(code), *at),
        };
        let others: Vec<TokenStream> = call.others.iter().map(other).collect();

        let (count, arguments) = (others.len() + 1, quote!(#piped, #(#others),*));
        let body = if others.is_empty() && call.callee.verdicts.is_empty() {
            quote_spanned!(site(span)=> #callee(#piped))
        } else if call.is_located {
            located(
                &call_through(&self.runtime.located_calls(count, span), "located", &callee, &arguments),
                position,
                span,
            )
        } else {
            call_at(&self.runtime.calls(count, span), position, &callee, &arguments)
        };
        bindings.around(body, span)
    }

    /// The names and the verdicts on them are lists of the form `(first, (second, ()))`.
    fn run(&mut self, run: &Run, value: &TokenStream, span: Span) -> TokenStream {
        let (private, rule) = (self.runtime.private(span), format_ident!("{}", run.rule, span = site(span)));
        let (mut names, mut verdicts) = (quote_spanned!(site(span)=> ()), quote_spanned!(site(span)=> ()));
        for (verdict, path) in run.names.iter().rev() {
            let both = self.with_ours_in(run.family, path, path, span);
            names = quote_spanned!(site(span)=> (#both, #names));
            verdicts = quote_spanned!(site(span)=> (#verdict, #verdicts));
        }
        let [name, list] = ["value", "names"].map(|name| local(name, span));
        let stages = self.through(name.to_token_stream(), &run.stages);
        let mut rule = quote_spanned!(site(span)=> #private::twin::#rule(&#name, &#list));
        if let Some(warning) = run.warning {
            // With the user's own span, the warning is at the stage and not at the whole macro call.
            let warned = Ident::new("gives_a_result", span);
            rule = quote_spanned!(site(span)=> ({
                trait Stage {
                    #[deprecated = #warning]
                    fn gives_a_result(&self) {}
                }
                impl Stage for #private::twin::Lost {}
                #rule.error().#warned();
                #rule
            }));
        }
        quote_spanned!(site(span)=> match (#value, #names) {
            (#name, #list) => match #rule.pick(#name, #list) {
                (#name, #verdicts) => #stages
            }
        })
    }
}

/// Makes the call that `settled` has prepared, with `others` arguments before the value.
pub fn located(settled: &TokenStream, others: usize, span: Span) -> TokenStream {
    let function = local("callee", span);
    let names: Vec<Ident> = (0..=others).map(|index| local(format_args!("argument{index}"), span)).collect();
    // With the user's own span, the location is that of the stage and not of the whole macro call.
    let call = quote_spanned!(span=> (#function.function())(#(#names),*));
    quote_spanned!(site(span)=> match #settled { (#function, #(#names),*) => #call })
}

/// Evaluates the value, and only then `body`, which has it by name.
fn bound(value: &TokenStream, body: &TokenStream, span: Span) -> TokenStream {
    let name = local("value", span);
    quote_spanned!(site(span)=> match (#value,) { (mut #name,) => #body })
}

fn borrowed(borrow: Borrow, value: &TokenStream) -> TokenStream {
    match borrow {
        Some((span, mutability)) => quote_spanned!(site(span)=> &#mutability (#value)),
        None => value.clone(),
    }
}
