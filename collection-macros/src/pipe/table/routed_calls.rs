//! Writes the calls that the runtime's `argument::route` describes, for as many arguments as any row has.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::TABLE;

pub fn routed_calls() -> TokenStream {
    let most = TABLE.iter().map(|entry| entry.roles.len() + entry.values()).max().unwrap_or_default();
    (1..most).map(calls).collect()
}

/// For `count` arguments before the piped value.
fn calls(count: usize) -> TokenStream {
    let numbered = |stem| Vec::from_iter((0..count).map(|index| format_ident!("{stem}{index}")));
    let [argument, asks, how, kept, written, passed] =
        ["argument", "Asks", "How", "Kept", "Written", "P"].map(numbered);
    let name = format_ident!("at{count}");
    let generics = quote!(R, V, #(#how: Route<#kept, #written, #passed>, #kept, #written, #passed),*);
    let ours = quote!(function: F, value: V, #(#argument: (Routing<Operation, #asks, #how>, #kept, #written)),*);
    let foreign =
        quote!(function: F, value: V, #(#argument: (Routing<Foreign<F, V, #passed>, #asks, #how>, #kept, #written)),*);
    let (types, values) = (quote!(#(#passed,)* V), quote!(#(#how::choose(#argument.1, #argument.2),)* value));
    quote! {
        impl<Ours> Both<Ours, Ours> {
            #[inline(always)]
            pub fn #name<F, #generics, #(#asks: Ask<V>),*>(self, #ours) -> R
            where
                F: FnOnce(#types) -> R,
            {
                function(#values)
            }
        }

        impl PerhapsTwin {
            #[inline(always)]
            pub fn #name<F, S, #generics, #(#asks: Ask<V>),*>(&self, #ours) -> R
            where
                F: Apply<(#types), S, R>,
            {
                function.apply((#values))
            }
        }

        impl<F, Ours> Different<F, Ours> {
            #[inline(always)]
            pub fn #name<S, #generics, #(#asks: Ask<AnyItems>),*>(&self, #foreign) -> R
            where
                F: Apply<(#types), S, R>,
            {
                function.apply((#values))
            }
        }

        impl Located {
            #[inline(always)]
            pub fn #name<F, S, #generics, #(#asks: Ask<AnyItems>),*>(#foreign) -> (S::Callee, #types)
            where
                F: Apply<(#types), S, R>,
                S: Grouping<F, (#types), R>,
            {
                (S::callee(function), #values)
            }
        }
    }
}
