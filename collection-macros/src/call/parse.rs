//! Reads the forms of `curry!`, and the arguments of `curry_right!` and `uncurry!`.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, LitInt, Result, Token};

use crate::syntax::application::Application;
use crate::syntax::expression::parse_expression;
use crate::syntax::tokens::{is_punct, is_word};

pub enum Curry {
    /// `curry! { fn … fn … }`, cut into its items.
    Definitions(Vec<TokenStream>),
    /// `curry!(f)`.
    Function(Expr),
    /// `curry!(f(a, b)(c))`, with or without `_` among the arguments, and `curry!(f())`.
    Call(Application),
}

pub fn curry(input: TokenStream) -> Result<Curry> {
    let tokens = without_fragment_groups(input.clone());
    let defines_function = |pair: &[TokenTree]| is_word(pair.first(), "fn") && matches!(pair, [_, TokenTree::Ident(_)]);
    if tokens.windows(2).any(defines_function) {
        return Ok(Curry::Definitions(items(input)));
    }
    Ok(match function(input, "curry!(add(1, 2))")? {
        Expr::Call(call) if call.args.is_empty() => {
            Curry::Call(Application { callee: *call.func, arguments: Vec::new() })
        }
        call @ Expr::Call(_) => Curry::Call(Application::of(call)),
        function => Curry::Function(function),
    })
}

/// One expression. `example` shows the right use if there is none, or more than one.
pub fn function(input: TokenStream, example: &str) -> Result<Expr> {
    let parser = |input: ParseStream<'_>| {
        let misuse = |span: Span| Error::new(span, format!("expected one function or call, as in `{example}`"));
        if input.is_empty() {
            return Err(misuse(Span::call_site()));
        }
        let function = parse_expression(input)?;
        input.parse::<Option<Token![,]>>()?;
        if input.is_empty() { Ok(function) } else { Err(misuse(input.span())) }
    };
    parser.parse2(input)
}

pub fn uncurry(input: TokenStream) -> Result<(Expr, LitInt)> {
    let parser = |input: ParseStream<'_>| {
        let function = parse_expression(input)?;
        input.parse::<Token![,]>()?;
        let count: LitInt = input.parse()?;
        input.parse::<Option<Token![,]>>()?;
        Ok((function, count))
    };
    parser.parse2(input).map_err(|error| {
        Error::new(error.span(), "expected a function and how many arguments it is to take, as in `uncurry!(add, 2)`")
    })
}

/// Opens the invisible groups in which `macro_rules!` passes an `$item`.
fn without_fragment_groups(input: TokenStream) -> Vec<TokenTree> {
    let open = |token: TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => without_fragment_groups(group.stream()),
        other => vec![other],
    };
    input.into_iter().flat_map(open).collect()
}

/// Cuts after each body or `;` without parsing, so that a mistake in one function spares the others.
fn items(input: TokenStream) -> Vec<TokenStream> {
    let mut items = Vec::new();
    let mut item = Vec::new();
    let mut tokens = input.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let last = without_fragment_groups(token.clone().into()).pop();
        // Braces before `>` or `,` are a const generic argument.
        let is_body = matches!(&last, Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace)
            && !['>', ',', ';'].into_iter().any(|next| is_punct(tokens.peek(), next));
        item.push(token);
        if is_body || is_punct(last.as_ref(), ';') || tokens.peek().is_none() {
            items.push(item.drain(..).collect());
        }
    }
    items
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use super::*;

    #[test]
    fn groups_of_arguments_run_together() {
        assert!(matches!(curry(quote!(f(a, b)(c))), Ok(Curry::Call(call)) if call.arguments.len() == 3));
    }

    #[test]
    fn a_function_pointer_type_does_not_start_a_definition() {
        assert!(matches!(curry(quote!(f as fn(u8, u8))), Ok(Curry::Function(_))));
    }

    #[test]
    fn definitions_end_at_their_bodies() {
        let input = quote!(
            fn a(x: u8, y: u8) -> Grid<{ 1 + 1 }> {
                x
            }
            #[inline]
            pub fn b(x: u8, y: u8);
        );
        assert!(matches!(curry(input), Ok(Curry::Definitions(items)) if items.len() == 2));
    }
}
