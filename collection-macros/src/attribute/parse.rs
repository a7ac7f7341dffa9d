//! Reads a function, a method or a trait's declaration of one.
//!
//! The body is kept as the token that it came in. A half-typed one then reaches the compiler and the editor as it
//! is, and fragments from `macro_rules!` keep their precedence.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, Meta, Result, Signature, Visibility};

use crate::syntax::tokens::{is_punct, is_word};

#[derive(Clone)]
pub struct Function {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub signature: Signature,
    /// A declaration in a trait has none.
    pub body: Option<Group>,
}

pub fn function(item: TokenStream) -> Result<Function> {
    let mut tokens: Vec<TokenTree> = item.into_iter().collect();
    if let [TokenTree::Group(fragment)] = tokens.as_slice()
        && fragment.delimiter() == Delimiter::None
    {
        return function(fragment.stream());
    }
    if !tokens.iter().any(|token| is_word(Some(token), "fn")) {
        return Err(not_a_function());
    }
    let body = match tokens.pop() {
        Some(TokenTree::Group(body)) => Some(unwrapped(body)),
        last if is_punct(last.as_ref(), ';') => None,
        last => return Err(Error::new_spanned(last, "this function has no body yet")),
    };
    let parser = |input: ParseStream<'_>| {
        let attributes = input.call(Attribute::parse_outer)?;
        let visibility: Visibility = input.parse()?;
        if input.peek(syn::Token![type])
            || input.peek(syn::Token![static])
            || input.peek2(syn::Ident) && !input.peek(syn::Token![fn])
        {
            return Err(not_a_function());
        }
        Ok(Function { attributes, visibility, signature: input.parse()?, body })
    };
    parser.parse2(tokens.into_iter().collect())
}

fn not_a_function() -> Error {
    Error::new(
        Span::call_site(),
        "only a function or a method can be curried; for a constructor or a closure, write `curry!(name)`",
    )
}

/// A `$body:block` comes inside an invisible group.
fn unwrapped(body: Group) -> Group {
    match (body.delimiter(), body.stream().into_iter().next()) {
        (Delimiter::None, Some(TokenTree::Group(inner))) => unwrapped(inner),
        _ => body,
    }
}

impl Function {
    /// Removes the function's own `#[curry(…)]` attributes, and gives what stood in them.
    pub fn take_options(&mut self) -> TokenStream {
        let options = |attribute: Attribute| match attribute.meta {
            Meta::List(syn::MetaList { tokens, .. }) => quote!(#tokens,),
            _ => TokenStream::new(),
        };
        self.attributes.extract_if(.., |attribute| attribute.path().is_ident("curry")).map(options).collect()
    }

    pub fn body_tokens(&self) -> TokenStream {
        self.body.as_ref().map(Group::stream).unwrap_or_default()
    }

    /// How many parameters there are besides a receiver.
    pub fn steps(&self) -> usize {
        self.signature.inputs.len() - usize::from(self.signature.receiver().is_some())
    }
}

impl ToTokens for Function {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { attributes, visibility, signature, body } = self;
        let body = body.as_ref().map_or_else(|| quote!(;), ToTokens::to_token_stream);
        tokens.extend(quote!(#(#attributes)* #visibility #signature #body));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_half_typed_body_is_kept() {
        let parsed = function(quote!(pub async fn f(&self, a: u8, b: u8) { a. })).unwrap();
        assert_eq!((parsed.steps(), parsed.body_tokens().to_string().as_str()), (2, "a ."));
    }

    #[test]
    fn a_declaration_has_no_body() {
        assert!(
            function(quote!(
                fn f(a: u8, b: u8);
            ))
            .unwrap()
            .body
            .is_none()
        );
    }

    #[test]
    fn other_items_are_refused_even_if_they_hold_a_function_type() {
        for item in [
            quote!(
                struct S;
            ),
            quote!(
                type F = fn(u8);
            ),
            quote!(
                const F: fn() = g;
            ),
        ] {
            assert!(function(item).err().unwrap().to_string().contains("only a function"));
        }
    }
}
