//! `pipe!`: a value and the stages that it goes through become one nested expression.

mod captures;
mod check;
mod expand;
mod fitting;
mod lambda;
mod operation;
mod parse;
mod placeholder;
mod stage_call;
pub mod table;

use proc_macro2::TokenStream;

use crate::runtime::Runtime;

/// A faulty stage stays in the pipeline as an error, so that the others are still checked and completed.
pub fn pipe(runtime: &Runtime, input: TokenStream) -> TokenStream {
    let mut pipeline = parse::pipeline(input);
    check::pipeline(&mut pipeline);
    expand::pipeline(runtime, pipeline)
}

pub fn has_placeholder(expression: &syn::Expr) -> bool {
    placeholder::count(expression) > 0
}
