//! Says what cannot be curried and why, and takes it out of the function so that the rest can go on.

use proc_macro2::{Delimiter, Group, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::{Error, FnArg, Safety, Signature};

use super::options::Options;
use super::parse::Function;
use crate::syntax::tokens::{any_token, is_punct, is_word};

pub fn mend(function: &mut Function, options: &Options) -> Vec<Error> {
    let mut errors = Vec::new();
    let mut refuse = |tokens: &dyn ToTokens, reason: &str| errors.push(Error::new_spanned(tokens, reason));
    let Signature { constness, safety, abi, ident, inputs, variadic, .. } = &mut function.signature;

    if inputs.is_empty() {
        refuse(ident, &format!("`{ident}` has no parameters, so there is nothing to curry; remove `#[curry]`"));
    }
    if let Some(constness) = constness.take() {
        refuse(
            &constness,
            "a `const` function cannot be curried, as constants cannot call closures; remove `const` or `#[curry]`",
        );
    }
    if let Safety::Unsafe(keyword) = std::mem::replace(safety, Safety::Default) {
        refuse(
            &keyword,
            "an `unsafe` function cannot be curried, as its partials could be called without `unsafe`; curry a safe wrapper instead",
        );
        function.body = function
            .body
            .take()
            .map(|body| Group::new(Delimiter::Brace, quote_spanned!(crate::runtime::site(body.span())=> unsafe #body)));
    }
    if let Some(abi) = abi.take() {
        refuse(
            &abi,
            "an `extern` function cannot be curried, as foreign code cannot call a closure; curry a Rust wrapper instead",
        );
    }
    if let Some(variadic) = variadic.take() {
        refuse(&variadic, "a function with `...` cannot be curried, as it has no last parameter; take a slice instead");
    }
    for input in inputs {
        let (FnArg::Typed(syn::PatType { attrs, .. }) | FnArg::Receiver(syn::Receiver { attrs, .. })) = input;
        for condition in attrs.extract_if(.., |attribute| attribute.path().is_ident("cfg")) {
            refuse(
                &condition,
                "a curried function cannot have `#[cfg]` on a parameter, as that would change its steps; put the `#[cfg]` on two versions of the function",
            );
        }
    }
    if let Some(name) = &options.uncurried {
        if *name == function.signature.ident {
            refuse(name, &format!("`{name}` is the curried function; give the plain one another name"));
        } else if declares_static(function) {
            refuse(
                name,
                "`uncurried` repeats the body, which would make two of the `static` in it; move that out of the function",
            );
        }
    }
    errors
}

fn declares_static(function: &Function) -> bool {
    any_token(function.body_tokens(), &mut |before: &[TokenTree], token: &TokenTree, _: &[TokenTree]| {
        is_word(Some(token), "static") && !is_punct(before.last(), '\'')
    })
}
