//! Walks an expression, and knows the place of a `_` in each kind of it.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Lit, Macro, Pat, Token, UnOp};

use super::{Place, Substitute, is_alone, is_bare};
use crate::syntax::expression::{
    is_comparison, is_compound_assignment, is_our_macro, macro_arguments, macro_name, parse_expression, start_of,
};
use crate::syntax::nested;
use crate::syntax::tokens::{contains_word, is_punct, is_word, map_group};

pub fn substitute(expression: &mut Expr, with: &mut impl Substitute) {
    Walker { with, is_in_async: false }.visit_expr_mut(expression);
}

struct Walker<'a, S> {
    with: &'a mut S,
    /// An `async` block captures just the fields that it names, and fitting one would name the whole item.
    is_in_async: bool,
}

impl<S: Substitute> Walker<'_, S> {
    fn visit_at(&mut self, place: Place, expression: &mut Expr) {
        if is_bare(expression) {
            *expression = Expr::Verbatim(self.with.placeholder(place, start_of(expression)));
        } else {
            self.visit_expr_mut(expression);
        }
    }

    fn visit_argument(&mut self, place: Place, argument: &mut Expr) {
        match argument {
            Expr::Reference(reference) if reference.mutability.is_none() && is_bare(&reference.expr) => {
                *argument = Expr::Verbatim(self.with.placeholder(Place::BorrowedArgument, start_of(&reference.expr)));
            }
            _ => self.visit_at(place, argument),
        }
    }

    fn visit_arguments(&mut self, arguments: &mut Punctuated<Expr, Token![,]>) {
        arguments.iter_mut().for_each(|argument| self.visit_passed(Place::Argument, argument, false));
    }

    fn visit_passed(&mut self, place: Place, argument: &mut Expr, is_in_struct: bool) {
        match (!self.is_in_async).then(|| self.with.argument(argument, is_in_struct)).flatten() {
            Some(fitted) => *argument = fitted,
            None => self.visit_argument(place, argument),
        }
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
                Group::new(Delimiter::None, self.with.placeholder(Place::Elsewhere, token.span())).into_token_stream()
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

/// What `assert!` would print of the user's condition. Without it, it prints what the condition has become.
fn assertion_message(condition: &TokenStream) -> Expr {
    let condition = condition.to_string().trim_end_matches(',').replace('{', "{{").replace('}', "}}");
    let message = syn::LitStr::new(&format!("assertion failed: {condition}"), Span::call_site());
    syn::parse_quote!(#message)
}

fn scrutinee_place<'a>(patterns: impl IntoIterator<Item = &'a Pat>) -> Place {
    if patterns.into_iter().any(is_text) { Place::MatchedText } else { Place::Elsewhere }
}

/// Only a literal at the top of a pattern cannot see through references by itself.
fn is_text(pattern: &Pat) -> bool {
    match pattern {
        Pat::Lit(literal) => matches!(literal.lit, Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_)),
        Pat::Or(choices) => choices.cases.iter().any(is_text),
        Pat::Guard(syn::PatGuard { pat, .. }) | Pat::Paren(syn::PatParen { pat, .. }) => is_text(pat),
        Pat::Ident(binding) => binding.subpat.as_ref().is_some_and(|(_, pattern)| is_text(pattern)),
        _ => false,
    }
}

/// The pattern of a `matches!`, without its guard or a message.
fn pattern_after_comma(input: ParseStream<'_>) -> syn::Result<Pat> {
    input.parse::<Token![,]>()?;
    let pattern = Pat::parse_multi_with_leading_vert(input)?;
    input.parse::<TokenStream>().map(|_| pattern)
}

impl<S: Substitute> VisitMut for Walker<'_, S> {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if let Some(head) = nested::head_mut(expression) {
            return match self.with.head(head) {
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
                self.visit_at(Place::Value, &mut assignment.right);
            }
            Expr::Async(block) => {
                let outside = std::mem::replace(&mut self.is_in_async, true);
                self.visit_block_mut(&mut block.block);
                self.is_in_async = outside;
            }
            Expr::Struct(record) if nested::is_record(record) => {
                record.fields.iter_mut().for_each(|field| self.visit_expr_mut(&mut field.expr));
            }
            Expr::Field(field) => self.visit_at(Place::Receiver, &mut field.base),
            Expr::Binary(comparison) if is_comparison(comparison.op) => {
                let written = comparison.clone();
                visit_mut::visit_expr_binary_mut(self, comparison);
                if let Some(whole) = self.with.comparison(&written, comparison) {
                    *expression = whole;
                }
            }
            Expr::Binary(binary) => {
                let left = if is_compound_assignment(binary.op) { Place::Assigned } else { Place::Operand };
                self.visit_at(left, &mut binary.left);
                self.visit_at(Place::Operand, &mut binary.right);
            }
            Expr::Unary(unary) if !matches!(unary.op, UnOp::Deref(_)) => self.visit_at(Place::Operand, &mut unary.expr),
            Expr::Cast(cast) => self.visit_at(Place::Operand, &mut cast.expr),
            Expr::Range(range) => {
                for end in [&mut range.start, &mut range.end].into_iter().flatten() {
                    self.visit_at(Place::Operand, end);
                }
            }
            Expr::Index(index) => {
                self.visit_at(Place::Receiver, &mut index.expr);
                self.visit_passed(Place::Value, &mut index.index, false);
            }
            Expr::Repeat(repeat) => self.visit_expr_mut(&mut repeat.expr),
            Expr::If(choice) => {
                self.visit_at(Place::Value, &mut choice.cond);
                self.visit_block_mut(&mut choice.then_branch);
                choice.else_branch.iter_mut().for_each(|(_, other)| self.visit_expr_mut(other));
            }
            Expr::Match(choice) => {
                self.visit_at(scrutinee_place(choice.arms.iter().map(|arm| &arm.pat)), &mut choice.expr);
                choice.arms.iter_mut().for_each(|arm| self.visit_arm_mut(arm));
            }
            Expr::MethodCall(call) => {
                self.visit_at(Place::Receiver, &mut call.receiver);
                self.visit_arguments(&mut call.args);
            }
            Expr::Call(call) => {
                let takes_placeholder = call.args.iter().any(is_alone);
                self.visit_expr_mut(&mut call.func);
                self.visit_arguments(&mut call.args);
                if takes_placeholder && let Some(rewritten) = self.with.call(call) {
                    *expression = Expr::Verbatim(rewritten);
                }
            }
            _ => visit_mut::visit_expr_mut(self, expression),
        }
    }

    fn visit_field_value_mut(&mut self, field: &mut syn::FieldValue) {
        self.visit_passed(Place::Argument, &mut field.expr, true);
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let name = macro_name(call);
        if is_our_macro(&name) || !contains_word(call.tokens.clone(), "_") {
            return;
        }
        let scrutinee_and_rest = |input: ParseStream<'_>| Ok((parse_expression(input)?, input.parse::<TokenStream>()?));
        if name.ends_with("matches") {
            if let Ok((mut scrutinee, rest)) = call.parse_body_with(scrutinee_and_rest) {
                self.visit_at(scrutinee_place(&pattern_after_comma.parse2(rest.clone())), &mut scrutinee);
                call.tokens = quote!(#scrutinee #rest);
            }
        } else if let Some(mut arguments) = macro_arguments(call) {
            if matches!(&*name, "assert" | "debug_assert") && arguments.len() == 1 {
                arguments.push(assertion_message(&call.tokens));
            }
            arguments.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
            call.tokens = arguments.into_token_stream();
        } else {
            call.tokens = self.visit_tokens(call.tokens.clone());
        }
    }

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}
