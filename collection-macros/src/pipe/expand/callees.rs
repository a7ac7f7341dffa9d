//! Prints a callee, with the questions that may swap it for a twin. The runtime's `twin` module answers them.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote_spanned};
use syn::{Expr, Ident};

use super::Printer;
use crate::pipe::tree::{Callee, Operation, Verdict};
use crate::runtime::{local, site};

impl Printer<'_> {
    pub fn callee(&mut self, callee: &Callee, span: Span) -> TokenStream {
        let mut function = self.code(&callee.code);
        let Some(path) = &callee.path else { return function };
        let (private, module) = (self.runtime.private(span), self.module(path, span));
        let form = Ident::new(if callee.has_asked_key { "Asked" } else { "Plain" }, site(span));
        if callee.has_function_for_aggregates {
            let ours = self.ours(path, span);
            function = quote_spanned!(site(span)=> #private::twin::either(&#path, #ours).with_function(#function));
        }
        if callee.verdicts.iter().any(|verdict| verdict.is_borrowed) {
            function = quote_spanned!(site(span)=> &#function);
        }
        for Verdict { variable, is_swapped, .. } in &callee.verdicts {
            function = if *is_swapped {
                quote_spanned!(site(span)=> #variable.swap::<#module::Name, #private::twin::#form, _>(#function))
            } else {
                quote_spanned!(site(span)=> #variable.keep(#function))
            };
        }
        if !callee.has_asked_key {
            return function;
        }
        let (ours, name) = (self.ours(path, span), local("callee", span));
        quote_spanned!(site(span)=> match #function {
            #name => #private::twin::either(&#name, #ours).pick::<#module::Name>(#name)
        })
    }

    /// The receiver of a routed call.
    pub fn whose(&self, Operation { callee, span, routes_by_owner, .. }: &Operation) -> TokenStream {
        let private = self.runtime.private(*span);
        let Some(path) = callee.path.as_ref().filter(|_| *routes_by_owner) else {
            return quote_spanned!(site(*span)=> #private::twin::anyones());
        };
        let ours = self.ours(path, *span);
        let may_be_twin = callee.has_asked_key || callee.verdicts.iter().any(|verdict| verdict.is_swapped);
        let or_twin = may_be_twin.then(|| quote_spanned!(site(*span)=> .or_twin()));
        quote_spanned!(site(*span)=> #private::twin::either(&#path, #ours) #or_twin)
    }

    /// Our own function of that name, with types that leave nothing to infer.
    pub fn ours(&self, path: &Expr, span: Span) -> TokenStream {
        let module = self.module(path, span);
        quote_spanned!(site(span)=> #module::pin(#module::ours))
    }

    fn module(&self, path: &Expr, span: Span) -> TokenStream {
        let Expr::Path(path) = path else { return TokenStream::new() };
        let mut names = path.path.segments.iter().rev().map(|segment| &segment.ident);
        // The user's own token would draw an editor's hover here.
        let name = names.next().map(|name| format_ident!("{name}", span = site(Span::call_site())));
        let family = if names.next().is_some_and(|module| module == "par") { "parallel" } else { "sequential" };
        let (private, family) = (self.runtime.private(span), format_ident!("{family}", span = site(span)));
        quote_spanned!(site(span)=> #private::twin::#family::#name)
    }
}
