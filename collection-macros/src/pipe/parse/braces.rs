//! Tells a record from other braces, and makes it the literal of a struct with a reserved name.
//!
//! ```text
//! { _.a.city, n: 1 }    (__Record { city: _.a.city, n: 1 })
//! ```

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Member, Result, Token};

use crate::runtime::site;
use crate::syntax::expression::{as_identifier, start_of};
use crate::syntax::nested::{RECORD, UNNAMED};
use crate::syntax::tokens::{is_separator, map_group};

/// `token` is marked already, and stands within `delimiter`.
pub fn as_record(before: &[TokenTree], token: &TokenTree, delimiter: Delimiter) -> Option<TokenTree> {
    let TokenTree::Group(braces) = token else { return None };
    if braces.delimiter() != Delimiter::Brace || !starts_expression(before, delimiter) {
        return None;
    }
    let fields = fields.parse2(braces.stream()).ok()?;
    let parts = [Ident::new(RECORD, braces.span_open()).into(), map_group(braces, |_| fields)];
    let mut literal = Group::new(Delimiter::Parenthesis, parts.into_iter().collect());
    literal.set_span(site(braces.span()));
    Some(literal.into())
}

/// Otherwise the braces belong to what is before them, as those of a struct or an `if` do.
fn starts_expression(before: &[TokenTree], delimiter: Delimiter) -> bool {
    match before {
        [] => true,
        [.., TokenTree::Ident(word)] => ["break", "move", "mut", "return"].iter().any(|keyword| word == keyword),
        [.., TokenTree::Punct(first), TokenTree::Punct(last)] if last.as_char() == '>' => {
            is_separator(&before[before.len() - 2..]) || (first.as_char(), first.spacing()) == ('=', Spacing::Joint)
        }
        // Among statements, a comma is the end of a `where`.
        [.., TokenTree::Punct(last)] if last.as_char() == ',' => delimiter != Delimiter::Brace,
        [.., TokenTree::Punct(last)] => last.as_char() != '>',
        _ => false,
    }
}

/// Fails for a block, which starts neither with `name:` nor with an expression and a comma. From a field that does not
/// parse the tokens stay as they are, so that the error is reported with those of the stage.
fn fields(input: ParseStream<'_>) -> Result<TokenStream> {
    let mut fields = TokenStream::new();
    if !has_name(input) {
        let (first, comma) = (field(input)?, input.parse::<Token![,]>()?);
        fields.extend(quote!(#first #comma));
    }
    while field(&input.fork()).is_ok() {
        let (next, comma) = (field(input)?, input.parse::<Option<Token![,]>>()?);
        fields.extend(quote!(#next #comma));
        if comma.is_none() {
            break;
        }
    }
    fields.extend(input.parse::<TokenStream>());
    Ok(fields)
}

fn has_name(input: ParseStream<'_>) -> bool {
    input.peek(Ident::peek_any) && input.peek2(Token![:]) && !input.peek2(Token![::])
}

fn field(input: ParseStream<'_>) -> Result<TokenStream> {
    if has_name(input) {
        let (name, colon, value) = (Ident::parse_any(input)?, input.parse::<Token![:]>()?, input.parse::<Expr>()?);
        return Ok(quote!(#name #colon #value));
    }
    let value = input.parse()?;
    let name = implied_name(&value);
    Ok(quote_spanned!(site(name.span())=> #name: #value))
}

/// That of the variable, or of the field that the value ends with.
fn implied_name(value: &Expr) -> Ident {
    match value {
        Expr::Group(fragment) => implied_name(&fragment.expr),
        Expr::Field(syn::ExprField { member: Member::Named(name), .. }) => {
            // The user's own token would draw an editor's hover here.
            let mut name = name.clone();
            name.set_span(site(name.span()));
            name
        }
        Expr::Binary(syn::ExprBinary { right: last, .. })
        | Expr::Reference(syn::ExprReference { expr: last, .. })
        | Expr::Unary(syn::ExprUnary { expr: last, .. })
        | Expr::Range(syn::ExprRange { end: Some(last), .. })
            if as_identifier(last).is_none() =>
        {
            implied_name(last)
        }
        other => as_identifier(other).cloned().unwrap_or_else(|| Ident::new(UNNAMED, start_of(other))),
    }
}
