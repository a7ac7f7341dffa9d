//! `pipe!`: a value and the stages that it goes through become one nested expression.
//!
//! [`parse`] reads what is written, [`resolve`] settles what it means as a [`tree`], in which it has [`rewrite`]
//! replace runs of stages, and [`expand`] prints it.

mod expand;
mod parse;
mod resolve;
pub mod rewrite;
pub mod table;
mod tree;

use proc_macro2::TokenStream;

use crate::runtime::Runtime;
use crate::syntax::salvage::report_stand_ins;

/// A faulty stage stays in the pipeline as an error, so that the others are still checked and completed.
pub fn pipe(runtime: &Runtime, input: TokenStream) -> TokenStream {
    let mut resolver = resolve::Resolver::new(runtime.clone());
    let expansion = expand::pipeline(runtime, &resolver.pipeline(parse::pipeline(input)));
    if resolver.met_stand_in() { report_stand_ins(expansion) } else { expansion }
}
