//! Prints a callee, with the questions that may swap it for a twin. The runtime's `twin` module answers them.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};
use syn::{Expr, Ident};

use super::Printer;
use crate::pipe::table::{self, Module};
use crate::pipe::tree::{Callee, Operation, Slip, Verdict};
use crate::runtime::{local, site};
use crate::syntax::expression::last_name;

impl Printer<'_> {
    pub fn callee(&mut self, callee: &Callee, span: Span) -> TokenStream {
        let mut function = self.code(&callee.code);
        let Some(path) = &callee.path else { return function };
        let (private, module) = (self.runtime.private(span), self.module(None, path, span));
        let form = Ident::new(if callee.has_asked_key { "Asked" } else { "Plain" }, site(span));
        if let Some(slip) = &callee.slip {
            function = self.refused_if_ours(slip, path, &function, span);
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
        let name = local("callee", span);
        let both = self.with_ours(&name, path, span);
        let [key, item] = ["key", "item"].map(|name| local(name, span));
        let pick = if callee.shows_key {
            let ordinary = quote_spanned!(site(span)=> move |#item| #private::twin::ordinary(&mut #key, #item));
            quote_spanned!(site(span)=> pick_with::<#module::Name, _, _, _>(#name, |mut #key| #private::twin::lending(#ordinary)))
        } else {
            quote_spanned!(site(span)=> pick::<#module::Name>(#name))
        };
        quote_spanned!(site(span)=> match #function { #name => #both.#pick })
    }

    /// Only a trait can word an error that depends on a type, so each slip declares one.
    fn refused_if_ours(&self, slip: &Slip, path: &Expr, function: &TokenStream, span: Span) -> TokenStream {
        let (Slip { message, label, note }, private) = (slip, self.runtime.private(span));
        let both = self.with_ours(path, path, span);
        quote_spanned!(site(span)=> ({
            #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
            trait OwnFunction<F, Callee> {
                fn callee(function: F) -> Callee;
            }
            #[diagnostic::do_not_recommend]
            impl<F> OwnFunction<F, F> for #private::twin::Declined<F> {
                fn callee(function: F) -> F {
                    function
                }
            }
            fn own_function<V: OwnFunction<F, Callee>, F, Callee>(_owner: V, function: F) -> Callee {
                V::callee(function)
            }
            own_function
        }(#both.owner(), #function)))
    }

    /// The receiver of a routed call.
    pub fn whose(&self, Operation { callee, span, routes_by_owner, .. }: &Operation) -> TokenStream {
        let private = self.runtime.private(*span);
        let Some(path) = callee.path.as_ref().filter(|_| *routes_by_owner) else {
            return quote_spanned!(site(*span)=> #private::twin::anyones());
        };
        let both = self.with_ours(path, path, *span);
        let may_be_twin = callee.has_asked_key || callee.verdicts.iter().any(|verdict| verdict.is_swapped);
        let or_twin = may_be_twin.then(|| quote_spanned!(site(*span)=> .or_twin()));
        quote_spanned!(site(*span)=> #both #or_twin)
    }

    /// Sets `function` beside our own of the name that `path` has, for the type checker to compare.
    pub fn with_ours(&self, function: &impl ToTokens, path: &Expr, span: Span) -> TokenStream {
        self.with_ours_in(None, function, path, span)
    }

    pub fn with_ours_in(&self, family: Option<&str>, function: &impl ToTokens, path: &Expr, span: Span) -> TokenStream {
        let module = self.module(family, path, span);
        quote_spanned!(site(span)=> #module::both(&#function, #module::ours))
    }

    fn module(&self, family: Option<&str>, path: &Expr, span: Span) -> TokenStream {
        // The user's own token would draw an editor's hover here.
        let name = last_name(path).map(|name| format_ident!("{name}", span = site(Span::call_site())));
        let family =
            family.unwrap_or(if table::module_of(path) == Module::Parallel { "parallel" } else { "sequential" });
        let (private, family) = (self.runtime.private(span), format_ident!("{family}", span = site(span)));
        quote_spanned!(site(span)=> #private::twin::#family::#name)
    }
}
