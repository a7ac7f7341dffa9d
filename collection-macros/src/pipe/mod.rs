//! `pipe!`: a value and the stages that it goes through become one nested expression.
//!
//! [`parse`] reads what is written, [`resolve`] settles what it means as a [`tree`], [`rewrite`] replaces runs of
//! stages in that tree, and [`expand`] prints it.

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
    let mut pipeline = resolver.pipeline(parse::pipeline(input));
    rewrite::pipeline(&mut pipeline);
    let expansion = expand::pipeline(runtime, &pipeline);
    if resolver.met_stand_in() { report_stand_ins(expansion) } else { expansion }
}
