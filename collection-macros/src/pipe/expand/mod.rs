//! Prints the tree: each stage around the expression for those before it.

mod arguments;
mod callees;
mod code;
mod fields;
mod functions;
mod records;
mod stages;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::Ident;

use self::functions::Frame;
use super::tree::{Head, Pipeline, Stage};
use crate::runtime::{Runtime, local, site};

/// How many stages nest in one expression. The compiler's stack overflows at some hundreds.
const STRETCH: usize = 64;

pub fn pipeline(runtime: &Runtime, pipeline: &Pipeline) -> TokenStream {
    Printer { runtime, frame: Frame::default(), piped: TokenStream::new(), are_held_borrowed: false }.pipeline(pipeline)
}

struct Printer<'a> {
    runtime: &'a Runtime,
    /// What the innermost closure has to declare.
    frame: Frame,
    /// The value of the innermost stage that is an expression.
    piped: TokenStream,
    /// The variables of the innermost held values are references to them.
    are_held_borrowed: bool,
}

impl Printer<'_> {
    fn pipeline(&mut self, Pipeline { head, stages }: &Pipeline) -> TokenStream {
        match head {
            Head::Value(value) => {
                let value = self.code(value);
                self.through(value, stages)
            }
            Head::Faulty(error) => self.through(error.to_compile_error(), stages),
            Head::Parameter { span, annotation, fit, capture } => {
                let parameter = local("input", *span);
                let body = self.framed(*span, |printer| {
                    let input = fit.map_or_else(|| parameter.to_token_stream(), |fit| printer.fitted(fit, &parameter));
                    printer.through(input, stages)
                });
                let annotation = annotation.as_ref().map(|annotation| quote_spanned!(site(*span)=> : #annotation));
                self.captured(capture, quote_spanned!(site(*span)=> |mut #parameter #annotation| #body), *span)
            }
        }
    }

    fn through(&mut self, mut value: TokenStream, stages: &[Stage]) -> TokenStream {
        let mut stretches = Vec::new();
        for (index, Stage { form, suffixes, span }) in stages.iter().enumerate() {
            if index > 0 && index % STRETCH == 0 {
                let name = local(format_args!("stretch{index}"), *span);
                stretches.push((name.clone(), std::mem::replace(&mut value, name.into_token_stream())));
            }
            let result = self.stage(form, value, *span);
            value = if suffixes.is_empty() { result } else { quote_spanned!(site(*span)=> (#result) #suffixes) };
        }
        if stretches.is_empty() {
            return value;
        }
        // The elements of a tuple are evaluated in order and, unlike statements, keep their temporaries.
        let (names, values): (Vec<Ident>, Vec<TokenStream>) = stretches.into_iter().unzip();
        quote_spanned!(Span::mixed_site()=> { #(let mut #names;)* ([#(#names = #values),*], #value).1 })
    }
}
