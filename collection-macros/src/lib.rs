//! The procedural macros of `collection-core`, which documents and re-exports them.
//!
//! The function-like ones are called through declarative wrappers there, which put `$crate` before the user's
//! tokens so that expansions find the runtime under any name.
#![forbid(unsafe_code)]

mod attribute;
mod call;
mod compose;
mod pipe;
mod runtime;
mod syntax;
#[cfg(test)]
mod tests;

use proc_macro::TokenStream;
use proc_macro2::TokenStream as Tokens;

use crate::runtime::Runtime;
use crate::syntax::fragments::kept_whole;

#[allow(missing_docs, reason = "`collection-core` documents it, and rustdoc would append anything said here")]
#[proc_macro_attribute]
pub fn curry(options: TokenStream, item: TokenStream) -> TokenStream {
    attribute::curry(options.into(), kept_whole(item.into())).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn curry_call(input: TokenStream) -> TokenStream {
    with_runtime(input, call::curry)
}

#[doc(hidden)]
#[proc_macro]
pub fn curry_right(input: TokenStream) -> TokenStream {
    with_runtime(input, call::curry_right)
}

#[doc(hidden)]
#[proc_macro]
pub fn uncurry(input: TokenStream) -> TokenStream {
    with_runtime(input, call::uncurry)
}

#[doc(hidden)]
#[proc_macro]
pub fn compose(input: TokenStream) -> TokenStream {
    with_runtime(input, compose::compose)
}

#[doc(hidden)]
#[proc_macro]
pub fn pipe(input: TokenStream) -> TokenStream {
    with_runtime(input, pipe::pipe)
}

#[doc(hidden)]
#[proc_macro]
pub fn names(_nothing: TokenStream) -> TokenStream {
    pipe::table::names().into()
}

#[doc(hidden)]
#[proc_macro]
pub fn routed_calls(_nothing: TokenStream) -> TokenStream {
    pipe::table::routed_calls().into()
}

/// Runs a function-like macro on what follows the `$crate` that its wrapper put first.
fn with_runtime(input: TokenStream, expand: fn(&Runtime, Tokens) -> Tokens) -> TokenStream {
    let mut tokens = Tokens::from(input).into_iter();
    let runtime = Runtime::at(tokens.next().into_iter().collect());
    expand(&runtime, kept_whole(tokens.collect())).into()
}
