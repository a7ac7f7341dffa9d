//! One parameter of a curried function: the name under which closures hold it, and how the body gets it.

use proc_macro2::{Group, Span, TokenStream};
use quote::quote_spanned;
use syn::{Attribute, FnArg, Generics, Ident, Pat, PatIdent, Receiver, ReceiverKind, Type, parse_quote_spanned};

use super::{types, usage};
use crate::runtime::{Runtime, local, site};
use crate::syntax::expression::start_of;
use crate::syntax::tokens::mentions;

pub struct Parameter {
    /// Its place in the declaration.
    pub position: usize,
    /// The user's own name where the pattern is one, so that documentation shows it.
    pub name: Ident,
    pub ty: Type,
    pub is_copy: bool,
    is_receiver: bool,
    binding: Binding,
    attributes: Vec<Attribute>,
}

enum Binding {
    Name(Option<syn::Token![mut]>),
    Pattern(Box<Pat>),
    /// `_`, or a name that starts with `_` and is not used. It is held only for the time at which it drops.
    Ignored,
}

impl Parameter {
    pub fn new(position: usize, input: &FnArg, body: &TokenStream) -> Self {
        let (name, binding, ty, attributes): (Ident, Binding, Type, &[Attribute]) = match input {
            FnArg::Receiver(receiver) => {
                (receiver.self_token.into(), Binding::Name(receiver.mutability), receiver_type(receiver), &[])
            }
            FnArg::Typed(typed) => {
                let generated: Ident = local(format_args!("argument{position}"), start_of(&typed.pat));
                let (name, binding): (Ident, Binding) = match &*typed.pat {
                    Pat::Wild(_) => (generated, Binding::Ignored),
                    Pat::Ident(PatIdent { by_ref: None, subpat: None, ident, mutability, .. }) => {
                        let is_unused: bool = ident.to_string().starts_with('_') && !mentions(body.clone(), ident);
                        if is_unused {
                            (generated, Binding::Ignored)
                        } else {
                            (ident.clone(), Binding::Name(*mutability))
                        }
                    }
                    _ => (generated, Binding::Pattern(typed.pat.clone())),
                };
                (name, binding, ungrouped(&typed.ty).clone(), &typed.attrs)
            }
        };
        Self {
            position,
            name,
            ty,
            is_copy: false,
            is_receiver: matches!(input, FnArg::Receiver(_)),
            binding,
            attributes: attributes.to_vec(),
        }
    }

    pub fn is_owned_receiver(&self) -> bool {
        self.is_receiver && !matches!(self.ty, Type::Reference(_))
    }

    /// Changes the name, and returns the old one.
    pub fn rename(&mut self, to: fn(Span) -> Ident) -> Ident {
        let renamed = to(self.name.span());
        std::mem::replace(&mut self.name, renamed)
    }

    /// `name: ty`, for the function or a closure.
    pub fn declaration(&self, ty: &Type) -> TokenStream {
        let Self { name, attributes, .. } = self;
        quote_spanned!(name.span()=> #(#attributes)* #name: #ty)
    }

    pub fn is_given_away(&self, body: &Group, generics: &Generics) -> bool {
        match self.binding {
            Binding::Ignored => false,
            Binding::Name(None) => {
                let [is_fn_once, is_iterator] =
                    ["FnOnce", "Iterator"].map(|bound| types::is_bound_by(&self.ty, bound, generics));
                !self.is_copy && usage::is_given_away(&self.name, usage::Bounds { is_fn_once, is_iterator }, body)
            }
            Binding::Name(Some(_)) | Binding::Pattern(_) => true,
        }
    }

    /// A statement that puts a clone in the place of the value.
    pub fn cloned(&self, runtime: &Runtime) -> TokenStream {
        let (name, clone) = (&self.name, self.passed_to("reuse", runtime));
        quote_spanned!(site(name.span())=> let #name = #clone;)
    }

    /// Statements that make the closure hold the whole value, which the body reads where it is.
    pub fn kept(&self, runtime: &Runtime, body: &Group) -> TokenStream {
        let (Self { name, attributes, .. }, span) = (self, site(self.name.span()));
        let call = self.passed_to("require_reusable", runtime);
        // That call is a use. A shadow that is never used gets the warning that the parameter would have had.
        let is_unused = matches!(self.binding, Binding::Name(_)) && !self.is_receiver && !mentions(body.stream(), name);
        let shadow = is_unused.then(|| quote_spanned!(span=> #(#attributes)* let #name = &#name;));
        if self.is_copy { quote_spanned!(span=> #shadow) } else { quote_spanned!(span=> #call; #shadow) }
    }

    /// Statements that give the body a value of its own, under the user's pattern.
    pub fn bound(&self, runtime: &Runtime) -> TokenStream {
        let (Self { name, attributes, .. }, span) = (self, site(self.name.span()));
        match &self.binding {
            // `self` cannot be bound again, and stays in the closure.
            _ if name == "self" => {
                let call = self.passed_to("keep", runtime);
                quote_spanned!(span=> #call;)
            }
            Binding::Name(mutability) => quote_spanned!(span=> #(#attributes)* let #mutability #name = #name;),
            Binding::Pattern(pattern) => {
                quote_spanned!(span=> let mut #name = #name; #(#attributes)* let #pattern = #name;)
            }
            Binding::Ignored => quote_spanned!(span=> let #name = #name;),
        }
    }

    /// The call has the span of the type, which is what an error about it should point at.
    fn passed_to(&self, function: &str, runtime: &Runtime) -> TokenStream {
        let span = start_of(&self.ty);
        let (private, function) = (runtime.private(span), Ident::new(function, site(span)));
        let mut name = self.name.clone();
        name.set_span(name.span().located_at(span));
        quote_spanned!(site(span)=> #private::partial::#function(&#name))
    }
}

fn ungrouped(ty: &Type) -> &Type {
    if let Type::Group(group) = ty { ungrouped(&group.elem) } else { ty }
}

fn receiver_type(receiver: &Receiver) -> Type {
    let span = receiver.self_token.span;
    match &receiver.kind {
        ReceiverKind::Reference(_, lifetime, mutability) => parse_quote_spanned!(span=> &#lifetime #mutability Self),
        ReceiverKind::Typed(_, ty) => (**ty).clone(),
        _ => parse_quote_spanned!(span=> Self),
    }
}
