//! `#[curry]`: a function of several parameters becomes one that returns a closure for each further parameter.
//!
//! The body stays inside the innermost closure and no other item is emitted, so `Self`, generics and recursion work,
//! and so does a method in an `impl` block.

mod bounds;
mod check;
mod expand;
mod impl_trait;
mod lifetimes;
mod loans;
mod options;
mod parameter;
mod parse;
mod plan;
mod receiver;
mod types;
mod usage;

use proc_macro2::TokenStream;
use syn::Error;

use self::options::Options;
use self::parse::Function;
use crate::runtime::Runtime;

pub fn curry(options: TokenStream, item: TokenStream) -> TokenStream {
    let (options, errors): (Options, Vec<Error>) = options::parse(options, Runtime::default());
    match parse::function(item.clone()) {
        Ok(function) => curried(&options, errors, function),
        Err(error) => with_errors(item, [error]),
    }
}

/// For a function in `curry! { … }`, which may have a `#[curry(…)]` of its own for options.
pub fn in_block(runtime: &Runtime, item: TokenStream) -> TokenStream {
    match parse::function(item.clone()) {
        Ok(mut function) => {
            let (options, errors): (Options, Vec<Error>) = options::parse(function.take_options(), runtime.clone());
            curried(&options, errors, function)
        }
        Err(error) => with_errors(item, [error]),
    }
}

/// A refused function is still curried as nearly as it can be, so that its callers add no errors of their own.
fn curried(options: &Options, mut errors: Vec<Error>, mut function: Function) -> TokenStream {
    errors.extend(check::mend(&mut function, options));
    with_errors(expand::function(options, &function), errors)
}

fn with_errors(item: TokenStream, errors: impl IntoIterator<Item = Error>) -> TokenStream {
    errors.into_iter().map(Error::into_compile_error).chain([item]).collect()
}
