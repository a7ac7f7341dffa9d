//! Rewrites `impl Trait` where a closure cannot say it: in its parameters and in its return type.

use quote::format_ident;
use syn::visit_mut::{self, VisitMut};
use syn::{FnArg, GenericParam, Pat, Signature, Type, TypeImplTrait, parse_quote};

use super::types::unwrapped;
use crate::runtime::site;

/// Makes a type parameter of each `impl Trait` among the parameters.
///
/// In the `first` parameter, which stays on the function, `impl Trait` and `&impl Trait` are left as they are. They
/// read better so, and take no place in a turbofish.
pub fn lift(signature: &mut Signature, first: usize) {
    let mut lifted = Vec::new();
    for (index, input) in signature.inputs.iter_mut().enumerate() {
        let FnArg::Typed(parameter) = input else { continue };
        if index == first && matches!(unwrapped(&parameter.ty), Type::ImplTrait(_) | Type::Reference(_)) {
            continue;
        }
        let stem = match &*parameter.pat {
            Pat::Ident(name) => format_ident!("{}", name.ident).to_string().split('_').map(capitalized).collect(),
            _ => String::new(),
        };
        replace(&mut parameter.ty, |found| {
            let name = format_ident!("Impl{stem}{}", lifted.len(), span = site(found.impl_token.span));
            lifted.push(GenericParam::Type(syn::TypeParam { bounds: found.bounds.clone(), ..name.clone().into() }));
            parse_quote!(#name)
        });
    }
    signature.generics.params.extend(lifted);
}

/// `ty` with `_` for each `impl Trait`, and whether there was one.
pub fn inferred(mut ty: Type) -> (Type, bool) {
    let mut found = false;
    replace(&mut ty, |_| {
        found = true;
        parse_quote!(_)
    });
    (ty, found)
}

fn capitalized(word: &str) -> String {
    word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1)).collect()
}

fn replace(ty: &mut Type, with: impl FnMut(&TypeImplTrait) -> Type) {
    struct Replace<F>(F);

    impl<F: FnMut(&TypeImplTrait) -> Type> VisitMut for Replace<F> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            visit_mut::visit_type_mut(self, ty);
            match ty {
                Type::ImplTrait(found) => *ty = self.0(found),
                // `&(impl A + B)` no longer needs its parentheses.
                Type::Paren(inner) if matches!(*inner.elem, Type::Path(_) | Type::Infer(_)) => {
                    *ty = (*inner.elem).clone()
                }
                _ => {}
            }
        }
    }

    Replace(with).visit_type_mut(ty);
}
