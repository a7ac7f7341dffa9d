//! Adds the bounds that currying needs: held values are cloned, and what a parameter's type implied must be stated.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote_spanned};
use syn::visit::{self, Visit};
use syn::{GenericArgument, Generics, Lifetime, Type, WherePredicate};

use super::impl_trait;
use super::lifetimes::{each_lifetime, is_elided, occurrences};
use super::types::{is_generic, unwrapped};
use crate::runtime::{Runtime, site};
use crate::syntax::expression::start_of;

/// Asks that a held value of a generic type be `Clone`. For any other type the body checks it, since a `where`
/// clause could not name one whose lifetime is left out.
pub fn require_clone(runtime: &Runtime, ty: &mut Type, generics: &mut Generics) {
    let span = start_of(ty);
    let private = runtime.private(span);
    if let Type::ImplTrait(opaque) = ty {
        // First, because after `Fn() -> &T` a `+` would be ambiguous.
        if let Ok(bound) = syn::parse2(quote_spanned!(site(span)=> #private::Reusable)) {
            opaque.bounds.insert(0, bound);
        }
    } else if is_generic(ty, generics) {
        // Two bounds that differ only in a lifetime are ambiguous, so this one holds for all.
        let (mut general, mut binder) = (ty.clone(), None);
        each_lifetime(&mut general, |lifetime| {
            if lifetime.ident != "static" {
                *lifetime = Lifetime::new("'__any", site(span));
                binder = Some(quote_spanned!(site(span)=> for<#lifetime>));
            }
        });
        add(generics, quote_spanned!(site(span)=> #binder #general: #private::Reusable));
    }
}

/// States `T: 'a` for each `&'a T` and `Wrapper<'a, T>` in a type that is no longer a parameter of the function.
/// It does so even where that is plain to see, since a trait and its impl must come out with the same bounds.
pub fn restate_outlives(ty: &Type, higher_ranked: &[Lifetime], generics: &mut Generics) {
    let mut implied = Implied(Vec::new());
    implied.visit_type(ty);
    for (inner, lifetime) in implied.0 {
        let (inner, span) = (unwrapped(inner), site(lifetime.span()));
        let bound = quote_spanned!(span=> #inner: #lifetime);
        let is_nameable = !higher_ranked.iter().any(|own| occurrences(bound.clone(), own) > 0);
        if is_nameable && !is_elided(lifetime) && !impl_trait::inferred(inner.clone()).1 {
            add(generics, bound);
        }
    }
}

fn add(generics: &mut Generics, predicate: TokenStream) {
    let Ok(predicate) = syn::parse2::<WherePredicate>(predicate) else { return };
    let spelling = |predicate: &WherePredicate| predicate.to_token_stream().to_string();
    let clause = generics.make_where_clause();
    if !clause.predicates.iter().any(|present| spelling(present) == spelling(&predicate)) {
        clause.predicates.push(predicate);
    }
}

struct Implied<'a>(Vec<(&'a Type, &'a Lifetime)>);

impl<'a> Visit<'a> for Implied<'a> {
    fn visit_type(&mut self, ty: &'a Type) {
        match ty {
            Type::FnPtr(_) | Type::TraitObject(_) | Type::ImplTrait(_) => return,
            Type::Reference(syn::TypeReference { lifetime: Some(lifetime), elem, .. }) => self.0.push((elem, lifetime)),
            _ => {}
        }
        visit::visit_type(self, ty);
    }

    fn visit_angle_bracketed_generic_arguments(&mut self, generic: &'a syn::AngleBracketedGenericArguments) {
        for (first, second) in
            generic.args.iter().flat_map(|first| generic.args.iter().map(move |second| (first, second)))
        {
            if let (GenericArgument::Lifetime(lifetime), GenericArgument::Type(inner)) = (first, second) {
                self.0.push((inner, lifetime));
            }
        }
        visit::visit_angle_bracketed_generic_arguments(self, generic);
    }
}
