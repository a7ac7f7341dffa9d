//! Names the elided lifetimes of a signature, and finds those that the last closure can leave higher-ranked.
//!
//! Elision works within one signature. Currying spreads the parameters over several, so what was implied has to be
//! written: `fn f(&self, a: &A, b: &B) -> &R` is read as `fn f<'s, 'a, 'b>(&'s self, a: &'a A, b: &'b B) -> &'s R`.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{FnArg, GenericParam, Lifetime, LifetimeParam, PathArguments, ReceiverKind, ReturnType, Signature, Type};

use crate::runtime::site;
use crate::syntax::tokens::{any_token, is_punct};

/// Calls `visit` on each lifetime of a type, after writing `'_` where one is left out. Function pointers, `Fn(…)`
/// bounds and `for<…>` have lifetimes of their own, which are passed over.
pub fn each_lifetime(ty: &mut Type, visit: impl FnMut(&mut Lifetime)) {
    EachLifetime { visit, own: Vec::new(), in_function: false }.visit_type_mut(ty);
}

struct EachLifetime<F> {
    visit: F,
    own: Vec<Lifetime>,
    in_function: bool,
}

impl<F> EachLifetime<F> {
    fn within_function(&mut self, visit: impl FnOnce(&mut Self)) {
        let outside = std::mem::replace(&mut self.in_function, true);
        visit(self);
        self.in_function = outside;
    }
}

impl<F: FnMut(&mut Lifetime)> VisitMut for EachLifetime<F> {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if !(self.own.contains(lifetime) || self.in_function && is_elided(lifetime)) {
            (self.visit)(lifetime);
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        if !self.in_function {
            reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", site(reference.and_token.span)));
        }
        visit_mut::visit_type_reference_mut(self, reference);
    }

    /// A macro cannot see that a type has a lifetime that is left out altogether. `Cow<str>` is the common case.
    fn visit_path_segment_mut(&mut self, segment: &mut syn::PathSegment) {
        if let PathArguments::AngleBracketed(generic) = &mut segment.arguments
            && segment.ident == "Cow"
            && generic.args.len() == 1
        {
            generic.args.insert(0, syn::GenericArgument::Lifetime(Lifetime::new("'_", site(segment.ident.span()))));
        }
        visit_mut::visit_path_segment_mut(self, segment);
    }

    fn visit_bound_lifetimes_mut(&mut self, binder: &mut syn::BoundLifetimes) {
        self.own.extend(binder.lifetimes.iter().filter_map(declared).cloned());
    }

    fn visit_type_fn_ptr_mut(&mut self, pointer: &mut syn::TypeFnPtr) {
        self.within_function(|this| visit_mut::visit_type_fn_ptr_mut(this, pointer));
    }

    fn visit_parenthesized_generic_arguments_mut(&mut self, arguments: &mut syn::ParenthesizedGenericArguments) {
        self.within_function(|this| visit_mut::visit_parenthesized_generic_arguments_mut(this, arguments));
    }

    fn visit_expr_mut(&mut self, _: &mut syn::Expr) {}
}

pub fn is_elided(lifetime: &Lifetime) -> bool {
    lifetime.ident == "_"
}

fn declared(parameter: &GenericParam) -> Option<&Lifetime> {
    match parameter {
        GenericParam::Lifetime(parameter) => Some(&parameter.lifetime),
        _ => None,
    }
}

/// Gives every elided lifetime a name among the generics, by the rules of elision. A receiver's stays elided unless
/// the result needs it.
pub fn name_elided(signature: &mut Signature) {
    let mut named = Vec::new();
    let mut name = |lifetime: &mut Lifetime| {
        if is_elided(lifetime) {
            *lifetime = Lifetime::new(&format!("'__{}", named.len()), site(lifetime.span()));
            named.push(lifetime.clone());
        }
    };
    let (mut of_receiver, mut of_others) = (Vec::new(), Vec::new());
    for input in &mut signature.inputs {
        let found = if matches!(input, FnArg::Receiver(_)) { &mut of_receiver } else { &mut of_others };
        let mut note = |lifetime: &mut Lifetime| {
            name(lifetime);
            found.push(lifetime.clone());
        };
        match input {
            FnArg::Typed(syn::PatType { ty, .. })
            | FnArg::Receiver(syn::Receiver { kind: ReceiverKind::Typed(_, ty), .. }) => {
                each_lifetime(ty, note);
            }
            FnArg::Receiver(syn::Receiver { kind: ReceiverKind::Reference(ampersand, lifetime, _), .. }) => {
                note(lifetime.get_or_insert_with(|| Lifetime::new("'_", site(ampersand.span))));
            }
            FnArg::Receiver(_) => {}
        }
    }
    of_others.dedup();
    let source = of_receiver.first().or(of_others.first().filter(|_| of_others.len() == 1));
    if let (ReturnType::Type(_, output), Some(source)) = (&mut signature.output, source) {
        each_lifetime(output, |lifetime| {
            if is_elided(lifetime) {
                lifetime.clone_from(source);
            }
        });
    }
    let at = signature.generics.lifetimes().count();
    for lifetime in named.into_iter().rev() {
        signature.generics.params.insert(at, GenericParam::Lifetime(LifetimeParam::new(lifetime)));
    }
}

/// Takes out of the generics, and returns, the lifetimes that belong to `last` alone. `elsewhere` is all the code
/// but the generics, the last parameter and the result.
pub fn take_higher_ranked(generics: &mut syn::Generics, last: &Type, elsewhere: &TokenStream) -> Vec<Lifetime> {
    let declarations: TokenStream = generics.params.iter().map(ToTokens::to_token_stream).collect();
    let is_free = |parameter: &LifetimeParam| {
        let uses = |tokens: TokenStream| occurrences(tokens, &parameter.lifetime);
        parameter.bounds.is_empty()
            && uses(last.to_token_stream()) > 0
            && uses(declarations.clone()) == 1
            && uses(generics.where_clause.to_token_stream()) + uses(elsewhere.clone()) == 0
    };
    let taken: Vec<Lifetime> =
        generics.lifetimes().filter(|parameter| is_free(parameter)).map(|free| free.lifetime.clone()).collect();
    let is_kept = |parameter: &GenericParam| !declared(parameter).is_some_and(|lifetime| taken.contains(lifetime));
    generics.params = std::mem::take(&mut generics.params).into_iter().filter(is_kept).collect();
    taken
}

pub fn occurrences(tokens: TokenStream, lifetime: &Lifetime) -> usize {
    let mut count = 0;
    any_token(tokens, &mut |before: &[TokenTree], token: &TokenTree, _: &[TokenTree]| {
        count += usize::from(
            is_punct(before.last(), '\'') && matches!(token, TokenTree::Ident(name) if *name == lifetime.ident),
        );
        false
    });
    count
}

/// Whether `for<binder> Fn(parameter) -> output` means the same with those lifetimes elided.
pub fn can_elide(binder: &[Lifetime], parameter: &Type, output: &Type) -> bool {
    let uses = |ty: &Type, lifetime: &Lifetime| occurrences(ty.to_token_stream(), lifetime);
    binder.iter().all(|lifetime| uses(parameter, lifetime) == 1 && uses(output, lifetime) == 0)
}

/// `ty` as a closure must write it, where the `unnameable` lifetimes are not in scope.
pub fn without(mut ty: Type, unnameable: &[Lifetime]) -> Type {
    each_lifetime(&mut ty, |lifetime| {
        if unnameable.contains(lifetime) {
            *lifetime = Lifetime::new("'_", Span::mixed_site());
        }
    });
    ty
}
