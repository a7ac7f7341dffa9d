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

use crate::runtime::with_runtime;

#[allow(missing_docs, reason = "`collection-core` documents it, and rustdoc would append anything said here")]
#[proc_macro_attribute]
pub fn curry(options: TokenStream, item: TokenStream) -> TokenStream {
    attribute::curry(options.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn curry_call(input: TokenStream) -> TokenStream {
    with_runtime(input.into(), call::curry).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn curry_right(input: TokenStream) -> TokenStream {
    with_runtime(input.into(), call::curry_right).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn uncurry(input: TokenStream) -> TokenStream {
    with_runtime(input.into(), call::uncurry).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn compose(input: TokenStream) -> TokenStream {
    with_runtime(input.into(), compose::compose).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn pipe(input: TokenStream) -> TokenStream {
    with_runtime(input.into(), pipe::pipe).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn names(_nothing: TokenStream) -> TokenStream {
    pipe::table::names().into()
}
