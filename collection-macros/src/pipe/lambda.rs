//! Turns an argument with `_` in it into a closure of the item.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::{Expr, ExprBinary, ExprCall, Lit, Stmt};

use super::captures::Captures;
use super::fitting::{Fit, Slots};
use super::placeholder::{self, Place, Substitute};
use crate::runtime::{Runtime, local, site};
use crate::syntax::application::MAX_ARITY;
use crate::syntax::expression::{as_identifier, is_variable_or_item, start_of};

fn closure(runtime: &Runtime, mut body: Expr) -> TokenStream {
    let span = start_of(&body);
    let mut item = Item {
        runtime,
        captures: Captures::of([&body]),
        slots: Slots::default(),
        is_repeated: placeholder::count(&body) > 1,
        sheds: false,
    };
    placeholder::substitute(&mut body, &mut item);

    let (private, parameter) = (runtime.private(span), local("item", span));
    let imports =
        item.sheds.then(|| quote_spanned!(site(span)=> use #private::operand::{NotScalar as _, Unchanged as _};));
    let (slots, body) = (item.slots, Stmt::Expr(body, None));
    let closure = quote_spanned!(site(span)=> |mut #parameter| { #imports #slots #body });
    item.captures.enclose(runtime, closure, false, span)
}

/// Leaves an argument without `_` as it is.
pub fn closure_if_any(runtime: &Runtime, argument: Expr) -> TokenStream {
    if placeholder::count(&argument) > 0 { closure(runtime, argument) } else { argument.into_token_stream() }
}

struct Item<'a> {
    runtime: &'a Runtime,
    captures: Captures,
    slots: Slots,
    /// An operator must then borrow the item, or its first use would take it from the others.
    is_repeated: bool,
    sheds: bool,
}

impl Item<'_> {
    fn shed(&mut self, operand: &TokenStream, span: Span) -> TokenStream {
        self.sheds = true;
        let private = self.runtime.private(span);
        quote_spanned!(site(span)=> #private::operand::operand(#operand).__sort().__thin().__thin().__thin())
    }

    /// A reference to what is left of `operand` without any references.
    fn innermost(&mut self, operand: &impl ToTokens, span: Span) -> TokenStream {
        let shed = self.shed(&quote_spanned!(site(span)=> &(#operand)), span);
        quote_spanned!(site(span)=> #shed.__place())
    }
}

impl Substitute for Item<'_> {
    fn placeholder(&mut self, place: Place, span: Span) -> TokenStream {
        let item = local("item", span);
        let borrowed = quote_spanned!(site(span)=> &#item);
        match place {
            Place::Operand => {
                let shed = self.shed(&if self.is_repeated { borrowed } else { item.into_token_stream() }, span);
                quote_spanned!(site(span)=> #shed.__value())
            }
            Place::BorrowedArgument => {
                let shed = self.shed(&borrowed, span);
                quote_spanned!(site(span)=> #shed.__reference())
            }
            Place::Argument => self.slots.fit(self.runtime, Fit::Shed, &item),
            Place::MatchedText => self.innermost(&item, span),
            Place::Assigned => quote_spanned!(site(span)=> *#item),
            Place::Elsewhere => item.into_token_stream(),
        }
    }

    fn comparison(&mut self, comparison: &mut ExprBinary, has_item: bool) {
        if !has_item && !self.captures.is_compared(&comparison.left) && !self.captures.is_compared(&comparison.right) {
            return;
        }
        for side in [&mut *comparison.left, &mut *comparison.right] {
            if !matches!(side, Expr::Lit(literal) if !matches!(literal.lit, Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_)))
            {
                let span = start_of(side);
                let place = self.innermost(side, span);
                *side = Expr::Verbatim(quote_spanned!(site(span)=> *#place));
            }
        }
    }

    /// Lets `affine(_, 10, 5)` call a curried function.
    fn call(&mut self, call: &ExprCall) -> Option<TokenStream> {
        if !is_variable_or_item(&call.func) || !(2..=MAX_ARITY).contains(&call.args.len()) {
            return None;
        }
        let (callee, span) = (&call.func, start_of(&call.func));
        let function = match as_identifier(callee) {
            Some(variable) => quote_spanned!(site(span)=> &#variable),
            None => callee.to_token_stream(),
        };
        let arguments: Vec<TokenStream> = call.args.iter().map(ToTokens::to_token_stream).collect();
        Some(self.runtime.call(&function, &arguments, span))
    }
}
