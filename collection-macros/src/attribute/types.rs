//! What can be seen of a type from its spelling and the function's generics.

use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{GenericArgument, Generics, PathArguments, PathSegment, Type, TypeParamBound, WherePredicate};

use crate::syntax::tokens::{any_token, is_punct};

const PRIMITIVES: [&str; 16] = [
    "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
    "usize",
];

pub fn unwrapped(ty: &Type) -> &Type {
    match ty {
        Type::Paren(syn::TypeParen { elem, .. }) | Type::Group(syn::TypeGroup { elem, .. }) => unwrapped(elem),
        other => other,
    }
}

pub fn is_copy(ty: &Type, generics: &Generics) -> bool {
    match unwrapped(ty) {
        Type::Reference(reference) => reference.mutability.is_none(),
        Type::FnPtr(_) | Type::Ptr(_) | Type::Never(_) => true,
        Type::Tuple(tuple) => tuple.elems.iter().all(|element| is_copy(element, generics)),
        Type::Array(array) => is_copy(&array.elem, generics),
        Type::Path(path) if path.path.get_ident().is_some_and(|name| PRIMITIVES.iter().any(|each| name == each)) => {
            true
        }
        other @ Type::Path(path) => match path.path.segments.last().and_then(option_of) {
            Some(inner) => is_copy(inner, generics),
            None => is_bound_by(other, "Copy", generics),
        },
        other => is_bound_by(other, "Copy", generics),
    }
}

fn option_of(segment: &PathSegment) -> Option<&Type> {
    match &segment.arguments {
        PathArguments::AngleBracketed(generic) if segment.ident == "Option" => match generic.args.first()? {
            GenericArgument::Type(inner) => Some(inner),
            _ => None,
        },
        _ => None,
    }
}

/// Whether the trait `name` is among the bounds that the signature gives `ty`.
pub fn is_bound_by(ty: &Type, name: &str, generics: &Generics) -> bool {
    let spelling = unwrapped(ty).to_token_stream().to_string();
    let mut bounds = Vec::new();
    if let Type::ImplTrait(opaque) = unwrapped(ty) {
        bounds.extend(&opaque.bounds);
    }
    for parameter in generics.type_params().filter(|parameter| parameter.ident == spelling) {
        bounds.extend(&parameter.bounds);
    }
    for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        if let WherePredicate::Type(predicate) = predicate
            && unwrapped(&predicate.bounded_ty).to_token_stream().to_string() == spelling
        {
            bounds.extend(&predicate.bounds);
        }
    }
    bounds.into_iter().any(|bound| {
        matches!(bound, TypeParamBound::Trait(bound) if bound.path.segments.last().is_some_and(|last| last.ident == name))
    })
}

/// Whether a value of the type holds a `&mut`, and so can never be cloned.
pub fn holds_mutable_reference(ty: &Type) -> bool {
    struct Finder(bool);

    impl Visit<'_> for Finder {
        fn visit_type(&mut self, ty: &Type) {
            match ty {
                Type::Reference(reference) => self.0 |= reference.mutability.is_some(),
                Type::FnPtr(_) | Type::Ptr(_) | Type::ImplTrait(_) | Type::TraitObject(_) => {}
                _ => visit::visit_type(self, ty),
            }
        }
    }

    let mut finder = Finder(false);
    finder.visit_type(ty);
    finder.0
}

/// Whether the type depends on a type parameter. Those of an enclosing `impl` cannot be seen, so a capital letter
/// alone, or with digits, is taken for one.
pub fn is_generic(ty: &Type, generics: &Generics) -> bool {
    any_token(ty.to_token_stream(), &mut |before: &[TokenTree], token: &TokenTree, _: &[TokenTree]| {
        let TokenTree::Ident(name) = token else { return false };
        let spelling = name.to_string();
        let is_letter =
            spelling.starts_with(char::is_uppercase) && spelling.chars().skip(1).all(|digit| digit.is_ascii_digit());
        let is_declared = generics.type_params().any(|parameter| parameter.ident == *name);
        !is_punct(before.last(), '\'') && (is_letter || is_declared || name == "Self")
    })
}
