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
use syn::{Attribute, FnArg, Generics, Ident, Lifetime, ReturnType, Signature, Type, parse_quote};

use super::options::Options;
use super::parameter::Parameter;
use super::parse::Function;
use super::{bounds, impl_trait, lifetimes, receiver, types};
use crate::runtime::{Runtime, local, site};
use crate::syntax::expression::start_of;

pub fn function(options: &Options, function: Function) -> TokenStream {
    let plain: Option<TokenStream> = options
        .uncurried
        .as_ref()
        .filter(|name: &&Ident| **name != function.signature.ident)
        .map(|name: &Ident| plain(&function, name));
    if function.steps() < 2 {
        return quote!(#function #plain);
    }
    let curried: TokenStream = Curried::new(options, function).into_item();
    quote!(#curried #plain)
}

fn plain(function: &Function, name: &Ident) -> TokenStream {
    let summary: String = format!("`{}` with all of its arguments at once.", function.signature.ident);
    let mut plain: Function = function.clone();
    plain.signature.ident = name.clone();
    plain.attributes.retain(|attribute: &Attribute| !attribute.path().is_ident("doc"));
    // The docs that would answer these lints are on the curried function.
    quote!(#[doc = #summary] #[allow(dead_code, clippy::missing_errors_doc, clippy::missing_panics_doc)] #plain)
}

struct Curried<'a> {
    runtime: &'a Runtime,
    function: Function,
    /// In the order in which they are given, a receiver first.
    parameters: Vec<Parameter>,
    /// How many of them stay on the function.
    on_function: usize,
    output: Type,
    /// The lifetimes that each call of the last closure chooses anew.
    higher_ranked: Vec<Lifetime>,
    /// Whether the result has a type that `Fn(…) -> …` cannot name.
    is_opaque: bool,
    once: bool,
    span: Span,
}

impl<'a> Curried<'a> {
    fn new(options: &'a Options, mut function: Function) -> Self {
        let body: TokenStream = function.body_tokens();
        let signature: &mut Signature = &mut function.signature;
        let receivers: usize = usize::from(signature.receiver().is_some());
        let mut order: Vec<usize> = (0..signature.inputs.len()).collect();
        if options.right {
            order[receivers..].reverse();
        }
        lifetimes::name_elided(signature);
        impl_trait::lift(signature, order[receivers]);

        let mut parameters: Vec<Parameter> = order
            .into_iter()
            .map(|position: usize| Parameter::new(position, &signature.inputs[position], &body))
            .collect();
        let output: Type = match &signature.output {
            ReturnType::Default => parse_quote!(()),
            ReturnType::Type(_, output) if matches!(**output, Type::Never(_)) => {
                let private: TokenStream = options.runtime.private(start_of(output));
                parse_quote!(#private::Never)
            }
            ReturnType::Type(_, output) => (**output).clone(),
        };
        let is_opaque: bool = signature.asyncness.is_some() || impl_trait::inferred(output.clone()).1;
        let generics: &mut Generics = &mut signature.generics;
        let mut higher_ranked: Vec<Lifetime> = Vec::new();
        let mut once: bool = options.once;
        if let Some((last, held)) = parameters.split_last_mut() {
            if !is_opaque {
                let held_types = held.iter().map(|parameter: &Parameter| &parameter.ty);
                higher_ranked = lifetimes::take_higher_ranked(generics, &last.ty, &quote!(#(#held_types)* #body));
            }
            once |= held.iter().any(|parameter: &Parameter| types::holds_mutable_reference(&parameter.ty));
            for parameter in held {
                parameter.is_copy = types::is_copy(&parameter.ty, generics);
                if !once && !parameter.is_copy {
                    bounds::require_clone(&options.runtime, &mut parameter.ty, generics);
                }
            }
        }
        for parameter in &parameters[receivers + 1..] {
            bounds::restate_outlives(&parameter.ty, &higher_ranked, generics);
        }
        // A needless bound would stop a free function from being higher-ranked in its first parameter.
        if receivers > 0 || types::is_generic(&output, generics) {
            bounds::restate_outlives(&output, &higher_ranked, generics);
        }
        // A held value that is not `Clone` also fails the `Clone` of each partial. With one span, that is one error.
        let suspect = |parameter: &&Parameter| !parameter.is_copy && !types::is_generic(&parameter.ty, generics);
        let span: Span = parameters[..parameters.len() - 1]
            .iter()
            .find(suspect)
            .filter(|_: &&Parameter| !once)
            .map_or(signature.ident.span(), |held: &Parameter| start_of(&held.ty));
        Self {
            runtime: &options.runtime,
            function,
            parameters,
            on_function: receivers + 1,
            output,
            higher_ranked,
            is_opaque,
            once,
            span,
        }
    }

    fn into_item(self) -> TokenStream {
        let Function { attributes, visibility, signature, body } = &self.function;
        let Signature { fn_token, ident, generics, .. } = signature;
        let where_clause: &Option<syn::WhereClause> = &generics.where_clause;
        let inputs = self.parameters[..self.on_function].iter().map(|parameter: &Parameter| {
            match &signature.inputs[parameter.position] {
                FnArg::Receiver(receiver) if self.renames_receiver() => {
                    syn::Receiver { mutability: None, ..receiver.clone() }.into_token_stream()
                }
                FnArg::Receiver(receiver) => receiver.to_token_stream(),
                FnArg::Typed(_) => parameter.declaration(&parameter.ty),
            }
        });
        let partial: TokenStream = self.partial_type(self.on_function);
        let body: TokenStream = body.as_ref().map_or_else(|| quote!(;), |body: &Group| self.body(body));
        // The list and the body keep the user's hygiene, or lints would take the function for the macro's own.
        let mut list: TokenStream = TokenStream::new();
        signature.paren_token.surround(&mut list, |list: &mut TokenStream| list.extend(quote!(#(#inputs),*)));
        quote! {
            #(#attributes)*
            #[allow(refining_impl_trait, unused_braces, clippy::needless_pass_by_value, clippy::elidable_lifetime_names)]
            #visibility #fn_token #ident #generics #list -> #partial #where_clause #body
        }
    }

    /// The type of the partial that takes the parameter at `step`.
    fn partial_type(&self, step: usize) -> TokenStream {
        let (private, span): (TokenStream, Span) = (self.runtime.private(self.span), site(self.span));
        let (ty, output, binder): (&Type, &Type, &[Lifetime]) =
            (&self.parameters[step].ty, &self.output, &self.higher_ranked);
        let (call, step_trait): (TokenStream, TokenStream) = if self.once {
            (quote_spanned!(span=> FnOnce), quote_spanned!(span=> StepOnce))
        } else {
            (quote_spanned!(span=> Fn), quote_spanned!(span=> Step))
        };
        let next: Option<TokenStream> = if step + 1 < self.parameters.len() {
            Some(self.partial_type(step + 1))
        } else if self.function.signature.asyncness.is_some() {
            Some(quote_spanned!(span=> impl #private::Future<Output = #output>))
        } else {
            self.is_opaque.then(|| output.to_token_stream())
        };
        let function: TokenStream = match next {
            Some(next) => quote_spanned!(span=> #private::#step_trait<#ty, Next = #next>),
            None if binder.is_empty() => quote_spanned!(span=> (#private::#call(#ty) -> #output)),
            None => quote_spanned!(span=> (for<#(#binder),*> #private::#call(#ty) -> #output)),
        };
        match (self.once, self.is_copy_at(step)) {
            (true, _) => quote_spanned!(span=> impl #function),
            (false, true) => quote_spanned!(span=> impl #function + #private::Copy),
            (false, false) => quote_spanned!(span=> impl #function + #private::Clone),
        }
    }

    fn is_copy_at(&self, step: usize) -> bool {
        self.parameters[..step].iter().all(|held: &Parameter| held.is_copy)
    }

    /// Tells the closure for `step` what its result must be, where the result's own annotation cannot say it all:
    /// that it borrows from the last argument, or which traits an `impl Trait` has.
    fn with_expectation(&self, step: usize, closure: TokenStream) -> TokenStream {
        let is_needed: bool = self.function.signature.asyncness.is_none()
            && (self.is_opaque || step + 1 < self.parameters.len() && self.may_borrow_from_last());
        if !is_needed {
            return closure;
        }
        let (private, span): (TokenStream, Span) = (self.runtime.private(self.span), site(self.span));
        let kind: &str = match (self.once, self.is_copy_at(step)) {
            (true, _) => "once",
            (false, true) => "copy",
            (false, false) => "clone",
        };
        let (expected, kind): (Ident, Ident) = (local("step", span), Ident::new(kind, span));
        quote_spanned! {span=>
            let #expected = #private::expect::step();
            if false { return #expected.#kind(#expected.unreachable()); }
            #expected.#kind(#closure)
        }
    }

    fn may_borrow_from_last(&self) -> bool {
        let mut is_elided: bool = false;
        lifetimes::each_lifetime(&mut self.output.clone(), |each: &mut Lifetime| {
            is_elided |= lifetimes::is_elided(each)
        });
        is_elided || !self.higher_ranked.is_empty()
    }

    fn renames_receiver(&self) -> bool {
        !self.once
            && self
                .parameters
                .first()
                .is_some_and(|first: &Parameter| first.is_receiver() && !matches!(first.ty, Type::Reference(_)))
    }

    fn body(&self, written: &Group) -> TokenStream {
        let span: Span = site(self.span);
        let mut parameters: Vec<Parameter> = self.parameters.clone();
        let (mut body, mut renaming): (Group, Option<TokenStream>) = (written.clone(), None);
        if self.renames_receiver() {
            let original: Ident = parameters[0].rename(receiver::renamed);
            let renamed: &Ident = &parameters[0].name;
            (body, renaming) = (receiver::rename_in(written), Some(quote_spanned!(span=> let #renamed = #original;)));
        }

        let mut closure: TokenStream =
            self.with_expectation(parameters.len() - 1, self.last_closure(&parameters, &body));
        for step in (self.on_function..parameters.len() - 1).rev() {
            let clones = parameters[..step].iter().filter(|held: &&Parameter| !self.once && !held.is_copy).map(
                |held: &Parameter| {
                    let (name, clone): (&Ident, TokenStream) = (&held.name, held.cloned(self.runtime));
                    quote_spanned!(span=> let #name = #clone;)
                },
            );
            let parameter: TokenStream = parameters[step].declaration(&parameters[step].ty);
            closure = self.with_expectation(step, quote_spanned!(span=> move |#parameter| { #(#clones)* #closure }));
        }
        let mut body: Group = Group::new(written.delimiter(), quote!(#renaming #closure));
        body.set_span(written.span());
        body.into_token_stream()
    }

    /// The parameters are bound in the order of their declaration, so they drop as they would in the plain function.
    fn last_closure(&self, parameters: &[Parameter], body: &Group) -> TokenStream {
        let (private, span): (TokenStream, Span) = (self.runtime.private(self.span), site(self.span));
        let is_async: bool = self.function.signature.asyncness.is_some();
        let last: &Parameter = &parameters[parameters.len() - 1];
        let (mut clones, mut bindings): (Vec<TokenStream>, Vec<(usize, TokenStream)>) = (Vec::new(), Vec::new());
        for parameter in parameters {
            let is_owned: bool = self.once || parameter.position == last.position;
            let is_taken: bool =
                is_owned || is_async || parameter.is_given_away(body, &self.function.signature.generics);
            if !is_taken {
                clones.extend((!parameter.is_copy).then(|| parameter.kept(self.runtime)));
                continue;
            }
            if !is_owned && !parameter.is_copy {
                let (name, clone): (&Ident, TokenStream) = (&parameter.name, parameter.cloned(self.runtime));
                clones.push(quote_spanned!(span=> let #name = #clone;));
            }
            bindings.push((parameter.position, parameter.bound(self.runtime)));
        }
        bindings.sort_by_key(|(position, _): &(usize, TokenStream)| *position);
        let bindings = bindings.into_iter().map(|(_, binding): (usize, TokenStream)| binding);

        let parameter: TokenStream = last.declaration(&lifetimes::without(last.ty.clone(), &self.higher_ranked));
        let output: Type = impl_trait::inferred(lifetimes::without(self.output.clone(), &self.higher_ranked)).0;
        if !is_async {
            return quote_spanned!(span=> move |#parameter| -> #output { #(#clones)* #(#bindings)* #body });
        }
        // An `async` block cannot be annotated, so its first `return` names the type for `?` and coercions.
        let result: Ident = local("result", span);
        quote_spanned!(span=> move |#parameter| {
            #(#clones)*
            async move {
                if let #private::Some(#result) = #private::None::<#output> { return #result; }
                #(#bindings)*
                #body
            }
        })
    }
}
