//! Writes the curried function.
//!
//! ```text
//! fn f(a: A, b: B, c: C) -> R { body }
//!
//! fn f(a: A) -> impl Step<B, Next = impl Fn(C) -> R + Clone> + Clone {
//!     move |b: B| {
//!         let a = a.clone();
//!         move |c: C| -> R { let b = b.clone(); body }    // if the body gives `b` away
//!     }
//! }
//! ```

use proc_macro2::{Group, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{FnArg, Ident, Signature};

use super::options::Options;
use super::parameter::Parameter;
use super::parse::Function;
use super::plan::Plan;
use super::{impl_trait, lifetimes, loans, receiver, types};
use crate::runtime::{Runtime, local, site};
use crate::syntax::expression::start_of;

pub fn function(options: &Options, function: &Function) -> TokenStream {
    let name = options.uncurried.as_ref().filter(|name| **name != function.signature.ident);
    let plain = name.map(|name| plain(function, name));
    let curried = match Plan::new(options, function.clone()) {
        Some(plan) => Writer::new(&options.runtime, plan).item(),
        None => function.to_token_stream(),
    };
    quote!(#curried #plain)
}

fn plain(function: &Function, name: &Ident) -> TokenStream {
    let summary = format!("`{}` with all of its arguments at once.", function.signature.ident);
    let mut plain = function.clone();
    plain.signature.ident = name.clone();
    plain.attributes.retain(|attribute| !attribute.path().is_ident("doc"));
    // The lints about docs and parameters are answered by the curried function.
    quote! {
        #[doc = #summary]
        #[allow(dead_code, clippy::missing_errors_doc, clippy::missing_panics_doc, clippy::needless_pass_by_value)]
        #plain
    }
}

struct Writer<'a> {
    runtime: &'a Runtime,
    plan: Plan,
    private: TokenStream,
    span: Span,
}

impl<'a> Writer<'a> {
    fn new(runtime: &'a Runtime, plan: Plan) -> Self {
        // A held value that is not `Clone` also fails the `Clone` of each partial. With one span, that is one error.
        let signature = &plan.function.signature;
        let may_not_clone =
            |held: &&Parameter| !plan.once && !held.is_copy && !types::is_generic(&held.ty, &signature.generics);
        let span = plan.held.iter().find(may_not_clone).map_or(signature.ident.span(), |held| start_of(&held.ty));
        Self { runtime, plan, private: runtime.private(span), span: site(span) }
    }

    fn item(mut self) -> TokenStream {
        let renames_receiver = !self.plan.once && self.plan.held[0].is_owned_receiver();
        let inputs: Vec<TokenStream> = (self.plan.held[..self.plan.on_function].iter())
            .map(|parameter| match &self.plan.function.signature.inputs[parameter.position] {
                FnArg::Receiver(owned) if renames_receiver => {
                    syn::Receiver { mutability: None, ..owned.clone() }.into_token_stream()
                }
                FnArg::Receiver(receiver) => receiver.to_token_stream(),
                FnArg::Typed(_) => parameter.declaration(&parameter.ty),
            })
            .collect();
        let partial = self.partial_type(self.plan.on_function);
        let body = match self.plan.function.body.take() {
            Some(written) => self.body(&written, renames_receiver).into_token_stream(),
            None => quote!(;),
        };

        let Function { attributes, visibility, signature, .. } = &self.plan.function;
        let Signature { fn_token, ident, generics, paren_token, .. } = signature;
        let where_clause = &generics.where_clause;
        let mut list = TokenStream::new();
        paren_token.surround(&mut list, |list| list.extend(quote!(#(#inputs),*)));
        quote! {
            #(#attributes)*
            #[allow(refining_impl_trait, unused_braces)]
            #[allow(clippy::elidable_lifetime_names, clippy::multiple_bound_locations, clippy::needless_pass_by_value)]
            #[allow(clippy::double_must_use, clippy::must_use_candidate)]
            #visibility #fn_token #ident #generics #list -> #partial #where_clause #body
        }
    }

    /// The type of the partial that holds `step` arguments.
    fn partial_type(&self, step: usize) -> TokenStream {
        let Self { plan, private, span, .. } = self;
        let (ty, output) = (&plan.taken_at(step).ty, &plan.output);
        let [call, named_call] =
            if plan.once { ["FnOnce", "StepOnce"] } else { ["Fn", "Step"] }.map(|name| Ident::new(name, *span));
        let next = if step < plan.held.len() {
            Some(self.partial_type(step + 1))
        } else if plan.is_async() {
            Some(quote_spanned!(*span=> impl #private::Future<Output = #output>))
        } else {
            plan.is_opaque.then(|| output.to_token_stream())
        };
        let function = match (next, plan.higher_ranked.as_slice()) {
            (Some(next), _) => quote_spanned!(*span=> #private::#named_call<#ty, Next = #next>),
            // Where elision says the same, documentation and errors read better without a binder.
            (None, binder) if lifetimes::can_elide(binder, ty, output) => {
                let [ty, output] = [ty, output].map(|each| lifetimes::without(each.clone(), binder));
                quote_spanned!(*span=> (#private::#call(#ty) -> #output))
            }
            (None, binder) => quote_spanned!(*span=> (for<#(#binder),*> #private::#call(#ty) -> #output)),
        };
        match (plan.once, plan.is_copy_at(step)) {
            (true, _) => quote_spanned!(*span=> impl #function),
            (false, true) => quote_spanned!(*span=> impl #function + #private::Copy),
            (false, false) => quote_spanned!(*span=> impl #function + #private::Clone),
        }
    }

    /// It has the span of the user's braces, or lints would take the function for the macro's own.
    fn body(&mut self, written: &Group, renames_receiver: bool) -> Group {
        let (mut innermost, mut renaming) = (written.clone(), None);
        if renames_receiver {
            let original = self.plan.held[0].rename(receiver::renamed);
            let renamed = &self.plan.held[0].name;
            (innermost, renaming) =
                (receiver::rename_in(written), Some(quote_spanned!(self.span=> let #renamed = #original;)));
        }
        let plan = &self.plan;
        let last = loans::stated(plan, &self.private, self.last_closure(&innermost), self.span);
        let mut closure = self.with_expectation(plan.held.len(), last);
        for step in (plan.on_function..plan.held.len()).rev() {
            let clones = (plan.held[..step].iter())
                .filter(|held| !plan.once && !held.is_copy)
                .map(|held| held.cloned(self.runtime));
            let parameter = plan.held[step].declaration(&plan.held[step].ty);
            closure =
                self.with_expectation(step, quote_spanned!(self.span=> move |#parameter| { #(#clones)* #closure }));
        }
        let mut body = Group::new(written.delimiter(), quote!(#renaming #closure));
        body.set_span(written.span());
        body
    }

    /// Tells the closure for `step` what its result must be, where an annotation cannot say it all: that it borrows
    /// from the last argument, or which traits an `impl Trait` has.
    fn with_expectation(&self, step: usize, closure: TokenStream) -> TokenStream {
        let Self { plan, private, span, .. } = self;
        if plan.is_async() || !(plan.is_opaque || step < plan.held.len() && plan.may_borrow_from_last()) {
            return closure;
        }
        let kind = match (plan.once, plan.is_copy_at(step)) {
            (true, _) => "once",
            (false, true) => "copy",
            (false, false) => "clone",
        };
        let (expected, kind) = (local("step", *span), Ident::new(kind, *span));
        quote_spanned! {*span=>
            let #expected = #private::partial::expected_step();
            if false { return #expected.#kind(#expected.unreachable()); }
            #expected.#kind(#closure)
        }
    }

    /// The parameters are bound in the order of their declaration, so they drop as they would in the plain function.
    fn last_closure(&self, body: &Group) -> TokenStream {
        let Self { runtime, plan, private, span } = self;
        let (mut taken, read): (Vec<&Parameter>, Vec<&Parameter>) = plan.held.iter().partition(|held| {
            plan.once || plan.is_async() || held.is_given_away(body, &plan.function.signature.generics)
        });
        let clones = taken.iter().filter(|held| !plan.once && !held.is_copy).map(|held| held.cloned(runtime));
        let captures: TokenStream = read.iter().map(|held| held.kept(runtime, body)).chain(clones).collect();
        taken.push(&plan.last);
        taken.sort_by_key(|parameter| parameter.position);
        let bindings = taken.iter().map(|parameter| parameter.bound(runtime));

        let unnameable = &plan.higher_ranked;
        let parameter = plan.last.declaration(&lifetimes::without(plan.last.ty.clone(), unnameable));
        let output = impl_trait::inferred(lifetimes::without(plan.output.clone(), unnameable)).0;
        if !plan.is_async() {
            return quote_spanned!(*span=> move |#parameter| -> #output { #captures #(#bindings)* #body });
        }
        // An `async` block cannot be annotated, so its first `return` names the type for `?` and coercions.
        let result = local("result", *span);
        quote_spanned!(*span=> move |#parameter| {
            #captures
            async move {
                if let #private::Some(#result) = #private::None::<#output> { return #result; }
                #(#bindings)*
                #body
            }
        })
    }
}
