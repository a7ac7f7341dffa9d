//! States what the last closure's result borrows from, for the next trait solver, which sees only two steps ahead.
//!
//! An inner function cannot name the outer generics, so whatever does not borrow becomes a parameter of its own:
//!
//! ```text
//! &'a [T] -> Option<&'a T>    fn lending<A: ?Sized, B: ?Sized, F: for<'a> Fn(&'a A) -> Option<&'a B>>(f: F) -> F
//! ```

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};
use syn::{GenericArgument, Ident, Lifetime, PathArguments, Type, parse_quote_spanned};

use super::lifetimes::occurrences;
use super::plan::Plan;
use super::types::unwrapped;
use crate::syntax::expression::is_lowercase;

/// They ask nothing of what they hold but that it is `Sized`.
const CONTAINERS: [&str; 3] = ["Option", "Result", "Vec"];
/// No generic parameter has one of these names.
const PRIMITIVES: [&str; 3] = ["char", "str", "u8"];

/// The closure is left as it is where it is near enough, or where its types cannot be written in an inner function.
pub fn stated(plan: &Plan, private: &TokenStream, closure: TokenStream, span: Span) -> TokenStream {
    let mut shape = Shape { loans: &plan.higher_ranked, parameters: Vec::new(), span };
    let (mut last, mut output) = (plan.last.ty.clone(), plan.output.clone());
    let is_needed = plan.held.len() >= plan.on_function + 2 && shape.borrows(&output);
    if !(is_needed && shape.generalise(&mut last, true) && shape.generalise(&mut output, true)) {
        return closure;
    }
    let (Shape { loans, parameters, .. }, call) = (shape, Ident::new(if plan.once { "FnOnce" } else { "Fn" }, span));
    quote_spanned!(span=> ({
        #[inline(always)]
        fn lending<#(#parameters,)* __F: for<#(#loans),*> #private::#call(#last) -> #output>(closure: __F) -> __F {
            closure
        }
        lending
    }(#closure)))
}

struct Shape<'a> {
    loans: &'a [Lifetime],
    parameters: Vec<TokenStream>,
    span: Span,
}

impl Shape<'_> {
    fn borrows(&self, ty: &Type) -> bool {
        self.loans.iter().any(|loan| occurrences(ty.to_token_stream(), loan) > 0)
    }

    /// Says whether it could.
    fn generalise(&mut self, ty: &mut Type, is_sized: bool) -> bool {
        if !self.borrows(ty) {
            let is_object = matches!(unwrapped(ty), Type::TraitObject(_));
            let name = format_ident!("__T{}", self.parameters.len(), span = self.span);
            self.parameters.push(if is_sized {
                name.to_token_stream()
            } else {
                quote_spanned!(self.span=> #name: ?Sized)
            });
            *ty = parse_quote_spanned!(self.span=> #name);
            // An object's own lifetime would be that of the loan.
            return !is_object;
        }
        match ty {
            Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) => {
                self.generalise(elem, is_sized)
            }
            Type::Reference(reference) => {
                reference.lifetime.as_ref().is_some_and(|lifetime| self.loans.contains(lifetime))
                    && self.generalise(&mut reference.elem, false)
            }
            Type::Slice(slice) => self.generalise(&mut slice.elem, true),
            Type::Tuple(tuple) => tuple.elems.iter_mut().all(|element| self.generalise(element, true)),
            Type::Path(named) if named.qself.is_none() => self.generalise_path(&mut named.path),
            _ => false,
        }
    }

    fn generalise_path(&mut self, path: &mut syn::Path) -> bool {
        let is_in_modules = path.segments.iter().rev().skip(1).all(|outer| is_lowercase(&outer.ident));
        let is_container = path.segments.len() == 1 && CONTAINERS.iter().any(|name| path.segments[0].ident == name);
        let Some(PathArguments::AngleBracketed(generic)) = path.segments.last_mut().map(|last| &mut last.arguments)
        else {
            return false;
        };
        is_in_modules
            && generic.args.iter_mut().all(|argument| match argument {
                GenericArgument::Lifetime(lifetime) => self.loans.contains(lifetime),
                GenericArgument::Type(held) if is_container => self.generalise(held, true),
                GenericArgument::Type(Type::Path(named)) => PRIMITIVES.iter().any(|name| named.path.is_ident(name)),
                _ => false,
            })
    }
}
