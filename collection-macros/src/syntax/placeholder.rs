//! Finds each `_` that stands for a value, and says what it stands beside.
//!
//! A `_` in a type, a pattern, a closure, the left side of `=` or one of our own macros is left alone, and so is
//! one in the stages of a nested pipeline.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprBinary, ExprCall, Macro, Token, UnOp};

use super::expression::{
    is_comparison, is_compound_assignment, is_our_macro, macro_arguments, macro_name, parse_expression, start_of,
};
use super::nested;
use super::tokens::{any_token, contains_word, is_punct, is_word, map_group};

/// What a `_` stands beside.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// Beside an operator that takes its operands by value.
    Operand,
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

/// Says what becomes of each placeholder. `comparison` and `call` run after their parts have been rewritten.
pub trait Substitute {
    fn placeholder(&mut self, place: Place, span: Span) -> TokenStream;

    /// What the head of a nested pipeline becomes, if it is more than the placeholders in it.
    fn head(&mut self, _head: &Expr) -> Option<Expr> {
        None
    }

    /// `has_item` says whether a side was a placeholder, or a field of one.
    fn comparison(&mut self, _comparison: &mut ExprBinary, _has_item: bool) {}

    /// For a call of which an argument was a placeholder.
    fn call(&mut self, _call: &ExprCall) -> Option<TokenStream> {
        None
    }
}

pub fn substitute(expression: &mut Expr, with: &mut impl Substitute) {
    Walker(with).visit_expr_mut(expression);
}

/// Puts the same tokens wherever there is a placeholder.
pub fn replace(expression: &mut Expr, with: impl FnMut(Span) -> TokenStream) {
    struct Uniform<F>(F);

    impl<F: FnMut(Span) -> TokenStream> Substitute for Uniform<F> {
        fn placeholder(&mut self, place: Place, span: Span) -> TokenStream {
            let value = self.0(span);
            if place == Place::BorrowedArgument { quote!(&#value) } else { value }
        }
    }

    substitute(expression, &mut Uniform(with));
}

pub fn count(expression: &Expr) -> usize {
    let mut found = 0;
    replace(&mut expression.clone(), |_| {
        found += 1;
        TokenStream::new()
    });
    found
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

fn is_field_of_item(expression: &Expr) -> bool {
    matches!(expression, Expr::Field(field) if is_bare(&field.base) || is_field_of_item(&field.base))
}

struct Walker<'a, S>(&'a mut S);

impl<S: Substitute> Walker<'_, S> {
    fn visit_at(&mut self, place: Place, expression: &mut Expr) {
        if is_bare(expression) {
            *expression = Expr::Verbatim(self.0.placeholder(place, start_of(expression)));
        } else {
            self.visit_expr_mut(expression);
        }
    }

    fn visit_argument(&mut self, place: Place, argument: &mut Expr) {
        match argument {
            Expr::Reference(reference) if reference.mutability.is_none() && is_bare(&reference.expr) => {
                *argument = Expr::Verbatim(self.0.placeholder(Place::BorrowedArgument, start_of(&reference.expr)));
            }
            _ => self.visit_at(place, argument),
        }
    }

    fn visit_arguments(&mut self, arguments: &mut Punctuated<Expr, Token![,]>) {
        arguments.iter_mut().for_each(|argument| self.visit_argument(Place::Argument, argument));
    }

    fn visit_binary(&mut self, binary: &mut ExprBinary) {
        if is_comparison(binary.op) {
            // A call may take its type from the other side, which shedding would prevent.
            let sheds = |side: &Expr, other: &Expr| {
                is_bare(side) || is_field_of_item(side) && !matches!(other, Expr::Call(_) | Expr::MethodCall(_))
            };
            let sheds = sheds(&binary.left, &binary.right) || sheds(&binary.right, &binary.left);
            visit_mut::visit_expr_binary_mut(self, binary);
            return self.0.comparison(binary, sheds);
        }
        let left = if is_compound_assignment(binary.op) { Place::Assigned } else { Place::Operand };
        self.visit_at(left, &mut binary.left);
        self.visit_at(Place::Operand, &mut binary.right);
    }

    /// For a macro whose input is not a list of expressions, such as `json!({"a": _})` or `vec![_; 3]`.
    fn visit_tokens(&mut self, tokens: TokenStream) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let rewrite = |(index, token): (usize, &TokenTree)| match (token, &tokens[..index]) {
            (TokenTree::Group(_), [.., name, bang]) if is_punct(Some(bang), '!') && is_our_macro(&name.to_string()) => {
                token.to_token_stream()
            }
            (TokenTree::Group(group), _) if contains_word(group.stream(), "_") => {
                map_group(group, |contents| self.visit_tokens(contents)).into()
            }
            (_, before) if is_word(Some(token), "_") && !is_type_or_pattern(before, tokens.get(index + 1)) => {
                Group::new(Delimiter::None, self.0.placeholder(Place::Elsewhere, token.span())).into_token_stream()
            }
            _ => token.to_token_stream(),
        };
        tokens.iter().enumerate().map(rewrite).collect()
    }
}

/// A guess, from its neighbours, that a `_` among raw tokens is not a value: `<_>`, `|_|`, `let _` or `_ =>`.
fn is_type_or_pattern(before: &[TokenTree], next: Option<&TokenTree>) -> bool {
    let is_between = |openers: &str, closers: &str| {
        openers.chars().any(|opener| is_punct(before.last(), opener))
            && closers.chars().any(|closer| is_punct(next, closer))
    };
    let is_arm = is_punct(next, '=') && (before.is_empty() || is_punct(before.last(), ','));
    is_between("<", ">,") || is_between(",", ">") || is_between("|", "|") || is_word(before.last(), "let") || is_arm
}

fn has_text_literal(pattern: TokenStream) -> bool {
    any_token(
        pattern,
        &mut |_: &[TokenTree], token: &TokenTree, _: &[TokenTree]| matches!(token, TokenTree::Literal(literal) if literal.to_string().ends_with(['"', '#'])),
    )
}

fn scrutinee_place(patterns: TokenStream) -> Place {
    if has_text_literal(patterns) { Place::MatchedText } else { Place::Elsewhere }
}

impl<S: Substitute> VisitMut for Walker<'_, S> {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if let Some(head) = nested::head_mut(expression) {
            return match self.0.head(head) {
                Some(replaced) => *head = replaced,
                None => self.visit_expr_mut(head),
            };
        }
        match expression {
            Expr::Infer(_) => self.visit_at(Place::Elsewhere, expression),
            Expr::Closure(_) => {}
            Expr::Assign(assignment) => {
                if matches!(*assignment.left, Expr::Field(_) | Expr::Index(_) | Expr::Unary(_)) {
                    self.visit_expr_mut(&mut assignment.left);
                }
                self.visit_at(Place::Operand, &mut assignment.right);
            }
            Expr::Binary(binary) => self.visit_binary(binary),
            Expr::Unary(unary) if !matches!(unary.op, UnOp::Deref(_)) => self.visit_at(Place::Operand, &mut unary.expr),
            Expr::Cast(cast) => self.visit_at(Place::Operand, &mut cast.expr),
            Expr::Range(range) => {
                for end in [&mut range.start, &mut range.end].into_iter().flatten() {
                    self.visit_at(Place::Operand, end);
                }
            }
            Expr::Index(index) => {
                self.visit_expr_mut(&mut index.expr);
                self.visit_argument(Place::Operand, &mut index.index);
            }
            Expr::Repeat(repeat) => self.visit_expr_mut(&mut repeat.expr),
            Expr::If(choice) => {
                self.visit_at(Place::Operand, &mut choice.cond);
                self.visit_block_mut(&mut choice.then_branch);
                choice.else_branch.iter_mut().for_each(|(_, other)| self.visit_expr_mut(other));
            }
            Expr::Match(choice) => {
                let patterns: TokenStream = choice.arms.iter().map(|arm| arm.pat.to_token_stream()).collect();
                self.visit_at(scrutinee_place(patterns), &mut choice.expr);
                choice.arms.iter_mut().for_each(|arm| self.visit_arm_mut(arm));
            }
            Expr::MethodCall(call) => {
                self.visit_expr_mut(&mut call.receiver);
                self.visit_arguments(&mut call.args);
            }
            Expr::Call(call) => {
                let takes_placeholder = call.args.iter().any(is_alone);
                self.visit_expr_mut(&mut call.func);
                self.visit_arguments(&mut call.args);
                if takes_placeholder && let Some(rewritten) = self.0.call(call) {
                    *expression = Expr::Verbatim(rewritten);
                }
            }
            _ => visit_mut::visit_expr_mut(self, expression),
        }
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        self.visit_argument(Place::Argument, &mut field.expr);
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let name = macro_name(call);
        if is_our_macro(&name) || !contains_word(call.tokens.clone(), "_") {
            return;
        }
        let scrutinee_and_rest = |input: ParseStream<'_>| Ok((parse_expression(input)?, input.parse::<TokenStream>()?));
        if name.ends_with("matches") {
            if let Ok((mut scrutinee, pattern)) = call.parse_body_with(scrutinee_and_rest) {
                self.visit_at(scrutinee_place(pattern.clone()), &mut scrutinee);
                call.tokens = quote!(#scrutinee #pattern);
            }
        } else if let Some(mut arguments) = macro_arguments(call) {
            arguments.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
            call.tokens = arguments.into_token_stream();
        } else {
            call.tokens = self.visit_tokens(call.tokens.clone());
        }
    }

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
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
