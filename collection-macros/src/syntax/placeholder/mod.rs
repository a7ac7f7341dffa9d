//! Finds each `_` that stands for a value, and says what it stands beside.
//!
//! A `_` in a type, a pattern, a closure, the left side of `=` or one of our own macros is left alone, and so is
//! one in the stages of a nested pipeline.

mod walker;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::VisitMut;
use syn::{Expr, ExprBinary, ExprCall, Macro};

pub use self::walker::substitute;
use super::expression::macro_name;

/// Their input is known to be expressions.
const FORMATTING_MACROS: [&str; 6] = ["eprintln", "format", "print", "println", "write", "writeln"];

/// What a `_` stands beside.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Beside an operator that takes its operands by value.
    Operand,
    /// Taken by value with no operator beside it: as a condition, as an index, or on the right of `=`.
    Value,
    /// Before a field, a method or an index.
    Receiver,
    /// On the left of `+=` or the like.
    Assigned,
    /// An argument of a call, or a field of a struct.
    Argument,
    /// The whole of `&_`, as an argument or an index.
    BorrowedArgument,
    /// What is matched against a string literal.
    MatchedText,
    Elsewhere,
}

impl Place {
    /// Lints skip an expression that begins or ends in a macro's tokens. Parentheses with the span of the user's `_`
    /// show it to them, and can stand wherever they would not be reported as unused.
    pub fn as_the_users(self, value: &impl ToTokens, span: Span) -> TokenStream {
        if matches!(self, Self::Operand | Self::Receiver) { quote_spanned!(span=> (#value)) } else { quote!(#value) }
    }
}

/// Says what becomes of each placeholder. `comparison` and `call` run after their parts have been rewritten.
pub trait Substitute {
    fn placeholder(&mut self, place: Place, span: Span) -> TokenStream;

    /// What the head of a nested pipeline becomes, if it is more than the placeholders in it.
    fn head(&mut self, _head: &Expr) -> Option<Expr> {
        None
    }

    /// The same for an argument of a call, an index, or a field of a struct's literal.
    fn argument(&mut self, _argument: &Expr, _is_in_struct: bool) -> Option<Expr> {
        None
    }

    /// May change the sides, or give what stands for the whole comparison.
    fn comparison(&mut self, _written: &ExprBinary, _resolved: &mut ExprBinary) -> Option<Expr> {
        None
    }

    /// For a call of which an argument was a placeholder.
    fn call(&mut self, _call: &ExprCall) -> Option<TokenStream> {
        None
    }
}

/// Puts the same tokens wherever there is a placeholder.
pub fn replace(expression: &mut Expr, with: impl FnMut(Place, Span) -> TokenStream) {
    struct Uniform<F>(F);

    impl<F: FnMut(Place, Span) -> TokenStream> Substitute for Uniform<F> {
        fn placeholder(&mut self, place: Place, span: Span) -> TokenStream {
            let value = self.0(place, span);
            if place == Place::BorrowedArgument { quote!(&#value) } else { value }
        }
    }

    substitute(expression, &mut Uniform(with));
}

pub fn count(expression: &Expr) -> usize {
    let mut found = 0;
    replace(&mut expression.clone(), |_, _| {
        found += 1;
        TokenStream::new()
    });
    found
}

/// Where the first placeholder is that cannot be a macro's own syntax.
pub fn first_outside_macros(expression: &Expr) -> Option<Span> {
    struct NoMacros;

    impl VisitMut for NoMacros {
        fn visit_macro_mut(&mut self, call: &mut Macro) {
            if !FORMATTING_MACROS.contains(&macro_name(call).as_str()) {
                call.tokens = TokenStream::new();
            }
        }
    }

    let (mut expression, mut first) = (expression.clone(), None);
    NoMacros.visit_expr_mut(&mut expression);
    replace(&mut expression, |_, span| {
        first.get_or_insert(span);
        TokenStream::new()
    });
    first
}

/// Whether the expression is `_`, `&_` or `&mut _`.
pub fn is_alone(expression: &Expr) -> bool {
    match expression {
        Expr::Reference(reference) => is_bare(&reference.expr),
        other => is_bare(other),
    }
}

pub fn is_bare(expression: &Expr) -> bool {
    match expression {
        Expr::Paren(parenthesized) => is_bare(&parenthesized.expr),
        other => matches!(other, Expr::Infer(_)),
    }
}

#[cfg(test)]
mod tests {
    use syn::parse_quote;

    use super::count;

    #[test]
    fn values_are_counted_inside_macros_too() {
        assert_eq!(count(&parse_quote!(f(_, &_) + _[_])), 4);
        assert_eq!(count(&parse_quote!(format!("{}{x}", _, x = _.0))), 2);
        assert_eq!(count(&parse_quote!(json!({"a": _, "b": [_]}))), 2);
    }

    #[test]
    fn types_patterns_closures_and_our_macros_are_left_alone() {
        assert_eq!(count(&parse_quote!(f::<Vec<_>>([0; _], x as _, |y| _, pipe!(_ |> g), curry!(g(_))))), 0);
        assert_eq!(
            count(&parse_quote!({
                let _ = matches!(x, Some(_));
                (_, a) = b;
            })),
            0
        );
        assert_eq!(count(&parse_quote!(vec![x.collect::<Map<_, _>>(); 2])), 0);
    }
}
