//! Writes the runtime's list of the operations that expansions ask about, which its `twin::names` describes.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Entry, Module, PARALLEL, Role, TABLE};

pub fn names() -> TokenStream {
    let asked_about = || TABLE.iter().filter(|entry| entry.is_asked_about());
    let sequential = asked_about().map(|entry| {
        let condition = if entry.needs_std { quote!(feature = "std") } else { quote!(all()) };
        calls(entry.names(), &sample(*entry), &condition, "prelude")
    });
    let rayon = quote!(feature = "rayon");
    let with_twins = asked_about().filter(|entry| entry.is_asked_in_par);
    let parallel = with_twins.map(|entry| calls(entry.names(), &sample(*entry), &rayon, Module::PARALLEL));
    let splitting = PARALLEL.iter().map(|(names, sample)| calls(names.split(' '), sample, &rayon, Module::PARALLEL));
    quote! {
        pub mod sequential { #(#sequential)* }
        pub mod parallel { pub use super::sequential::*; #(#parallel)* }
        pub mod splitting { #(#splitting)* }
    }
}

fn sample(entry: Entry) -> String {
    let suggested = || Vec::from_iter(entry.roles.iter().copied().map(Role::sample).chain(["Items"])).join(",");
    entry.sample.map_or_else(suggested, str::to_owned)
}

fn calls<'a>(names: impl Iterator<Item = &'a str>, sample: &str, condition: &TokenStream, module: &str) -> TokenStream {
    let (sample, module) = (sample.parse::<TokenStream>().unwrap_or_default(), format_ident!("{module}"));
    let names = names.map(|name| format_ident!("{name}"));
    quote!(#(name!(#condition, #module::#names(#sample));)*)
}
