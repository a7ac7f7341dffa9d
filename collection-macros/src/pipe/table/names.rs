//! Writes the runtime's list of the operations that expansions ask about, which its `twin::names` describes.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Entry, Module, Role, TABLE};

pub fn names() -> TokenStream {
    let asked_about = || TABLE.iter().filter(|entry| entry.is_asked_about());
    let sequential = asked_about().flat_map(|entry| {
        let condition = if entry.needs_std { quote!(feature = "std") } else { quote!(all()) };
        calls(*entry, &condition, "prelude")
    });
    let parallel = asked_about()
        .filter(|entry| entry.is_asked_in_par)
        .flat_map(|entry| calls(*entry, &quote!(feature = "rayon"), Module::PARALLEL));
    quote! {
        pub mod sequential { #(#sequential)* }
        pub mod parallel { pub use super::sequential::*; #(#parallel)* }
    }
}

fn calls(entry: Entry, condition: &TokenStream, module: &str) -> Vec<TokenStream> {
    let suggested = entry.roles.iter().copied().map(Role::sample).chain(["Items"]).collect::<Vec<_>>().join(",");
    let sample: TokenStream = entry.sample.unwrap_or(&suggested).parse().unwrap_or_default();
    let module = format_ident!("{module}");
    let names = entry.names().map(|name| format_ident!("{name}"));
    names.map(|name| quote!(name!(#condition, #module::#name(#sample));)).collect()
}
