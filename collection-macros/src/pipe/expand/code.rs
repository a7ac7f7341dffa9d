//! Prints the user's tokens with their holes filled.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::{BinOp, Expr, Ident};

use super::Printer;
use crate::pipe::tree::{Code, Fit, Hole};
use crate::runtime::{local, site};
use crate::syntax::expression::as_identifier;
use crate::syntax::placeholder::Place;
use crate::syntax::tokens::{contains_word, map_group};

impl Printer<'_> {
    pub fn code(&mut self, code: &Code) -> TokenStream {
        if code.holes.is_empty() { code.tokens.clone() } else { self.filled(code.tokens.clone(), code) }
    }

    fn filled(&mut self, tokens: TokenStream, code: &Code) -> TokenStream {
        let fill = |token| match token {
            // To rebuild a group without need could take apart the fragments in it.
            TokenTree::Group(group)
                if code.holes.iter().any(|(name, _)| contains_word(group.stream(), &name.to_string())) =>
            {
                map_group(&group, |contents| self.filled(contents, code)).into()
            }
            TokenTree::Ident(written) => match code.holes.iter().find(|(name, _)| *name == written) {
                Some((name, hole)) => self.hole(hole, name.span()),
                None => written.into_token_stream(),
            },
            other => other.into(),
        };
        tokens.into_iter().flat_map(fill).collect()
    }

    fn hole(&mut self, hole: &Hole, span: Span) -> TokenStream {
        let item = local("item", span);
        match hole {
            Hole::Piped => parenthesized(self.piped.clone(), span),
            Hole::Item { place, is_repeated } => self.item(*place, *is_repeated, span),
            Hole::Comparand(side) => {
                let side = self.code(side);
                let place = self.innermost(&side, span);
                quote_spanned!(site(span)=> *#place)
            }
            Hole::TextComparison { operator, sides, are_shed } => {
                parenthesized(self.text_comparison(*operator, sides, *are_shed, span), span)
            }
            Hole::Record(fields) => self.record(fields, span),
            Hole::Call(callee, arguments) => {
                let arguments: Vec<TokenStream> = arguments.iter().map(|argument| self.code(argument)).collect();
                let callee = self.borrowed_callee(callee, span);
                self.runtime.call(&callee, &arguments, span)
            }
            Hole::Callee(callee) => self.callee(callee, span),
            Hole::Field(field) => self.field(field, span),
            Hole::Itself(used) => self.itself(*used, &item, &item.to_token_stream()),
            Hole::Computed(part) => {
                let part = self.code(part);
                self.computed(&part, span)
            }
            Hole::Pipeline(pipeline) => parenthesized(self.pipeline(pipeline), span),
            Hole::Argument(argument) => self.argument(argument),
            Hole::OfItem(argument) => self.of_item(argument, span),
            Hole::OfFound { callee, finder, aggregates } => self.of_found(callee, finder, aggregates, span),
        }
    }

    /// The runtime's `item::sides` describes this form.
    fn text_comparison(&mut self, operator: BinOp, sides: &[Code; 2], are_shed: [bool; 2], span: Span) -> TokenStream {
        let [left_side, right_side] = [0, 1].map(|index| {
            let side = self.code(&sides[index]);
            match are_shed {
                _ if are_shed[index] => self.innermost(&side, span),
                // Beside a side that is shed, a literal is the reference to its text.
                [true, _] | [_, true] => side,
                _ => quote_spanned!(site(span)=> &(#side)),
            }
        });
        let start = if matches!(operator, BinOp::Eq(_) | BinOp::Ne(_)) { "equated" } else { "ordered" };
        let (private, start) = (self.runtime.private(span), Ident::new(start, site(span)));
        let [left, right] = ["left", "right"].map(|name| local(name, span));
        quote_spanned!(site(span)=> match (#left_side, #right_side) {
            (#left, #right) => match #private::item::#start(#left, #right).pick(#left, #right) {
                (#left, #right) => #left #operator #right
            }
        })
    }

    /// A plain name may be a variable, which a call must borrow and not move.
    fn borrowed_callee(&mut self, callee: &Expr, span: Span) -> TokenStream {
        let Some(variable) = as_identifier(callee) else { return callee.to_token_stream() };
        self.frame.calls_variable = true;
        quote_spanned!(site(span)=> #variable.__callee())
    }

    fn item(&mut self, place: Place, is_repeated: bool, span: Span) -> TokenStream {
        let item = local("item", span);
        let borrowed = quote_spanned!(site(span)=> &#item);
        match place {
            Place::Operand | Place::Value => {
                let shed = self.shed(&if is_repeated { borrowed } else { item.into_token_stream() }, span);
                quote_spanned!(site(span)=> #shed.__value())
            }
            Place::BorrowedArgument => {
                let shed = self.shed(&borrowed, span);
                quote_spanned!(site(span)=> #shed.__reference())
            }
            Place::Argument => self.fitted(Fit::Shed, &item),
            Place::MatchedText => self.innermost(&item.into_token_stream(), span),
            Place::Assigned => quote_spanned!(site(span)=> *#item),
            Place::Receiver | Place::Elsewhere => item.into_token_stream(),
        }
    }

    fn shed(&mut self, operand: &TokenStream, span: Span) -> TokenStream {
        self.frame.sheds = true;
        let private = self.runtime.private(span);
        quote_spanned!(site(span)=> #private::item::operand(#operand).__sort().__thin().__thin().__thin())
    }

    /// A reference to what is left of `operand` without any references.
    fn innermost(&mut self, operand: &TokenStream, span: Span) -> TokenStream {
        let shed = self.shed(&quote_spanned!(site(span)=> &(#operand)), span);
        quote_spanned!(site(span)=> #shed.__place())
    }
}

fn parenthesized(tokens: TokenStream, span: Span) -> TokenStream {
    let mut group = Group::new(Delimiter::Parenthesis, tokens);
    group.set_span(site(span));
    group.into_token_stream()
}
