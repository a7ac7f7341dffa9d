//! Tests of the macros as functions from tokens to tokens.

mod completion;
mod robustness;
mod snapshots;
mod table;

use proc_macro2::TokenStream;

use crate::runtime::Runtime;
use crate::{attribute, call, compose, pipe};

type Macro = fn(&Runtime, TokenStream) -> TokenStream;

const PIPE: Macro = pipe::pipe;
const CURRY: Macro = call::curry;
const ATTRIBUTE: Macro = |_, item| attribute::curry(TokenStream::new(), item);
const OPTIONS: Macro = |_, options| {
    attribute::curry(
        options,
        quote::quote!(
            fn f(a: u8, b: u8) {}
        ),
    )
};
const ALL: [Macro; 7] = [PIPE, CURRY, ATTRIBUTE, OPTIONS, call::curry_right, call::uncurry, compose::compose];

fn expand(with: Macro, input: &str) -> TokenStream {
    with(&Runtime::default(), input.parse().unwrap())
}
