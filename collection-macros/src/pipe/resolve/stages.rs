//! Decides how each stage gets the value.
//!
//! The value is put into the stage as an expression wherever it is the first thing that the stage evaluates. Then
//! it is borrowed or moved, and its temporaries live, exactly as in a method chain.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Expr, Ident, Pat};

use super::functions::stays_in_place;
use super::lifespan::{self, Lifespan};
use super::{Resolver, check, slips};
use crate::pipe::parse;
use crate::pipe::table::{self, Note, Role};
use crate::pipe::tree::{Borrow, Call, Callee, Form, Hole, Manner, Operand, Stage};
use crate::runtime::{local, site};
use crate::syntax::application::Application;
use crate::syntax::expression::{as_identifier, enclosing_place, is_literal, is_variable_or_item, last_name, start_of};
use crate::syntax::placeholder;
use crate::syntax::salvage::Fault;
use crate::syntax::tokens::mentions;

impl Resolver {
    pub(super) fn stages(&mut self, head: Option<&Expr>, written: Vec<parse::Stage>, after: Lifespan) -> Vec<Stage> {
        let mut earlier = head.to_token_stream();
        let mut variable = head.and_then(variable_of);
        let (mut stages, outer) = (Vec::new(), self.lifespan);
        let lifespans = lifespan::of_stages(&written, after);
        for (parse::Stage { form, suffixes, span }, lifespan) in written.into_iter().zip(lifespans) {
            self.lifespan = lifespan;
            let form = match (check::stage(&form), form) {
                (_, parse::Form::Faulty(Fault::StandIn(_))) => {
                    self.met_stand_in = true;
                    continue;
                }
                (Err(error), _) | (_, parse::Form::Faulty(Fault::Error(error))) => Form::Faulty(error),
                (_, parse::Form::Call(call)) => self.call(call),
                (_, parse::Form::Chain(chain)) => self.chain(chain),
                (_, parse::Form::Template(expression)) => self.template(expression, variable),
                (_, parse::Form::Function(callee)) => {
                    let manner = manner(&callee, variable.is_some(), &mut earlier);
                    Form::Function(self.callee(callee), manner)
                }
                (_, parse::Form::Closure(closure)) => {
                    let annotation = match closure.inputs.first() {
                        Some(Pat::Type(typed)) => Some(typed.ty.clone()),
                        _ => None,
                    };
                    Form::Closure(self.code(Expr::Closure(closure)), annotation)
                }
            };
            stages.push(Stage { form, suffixes, span });
            variable = None;
        }
        self.lifespan = outer;
        stages
    }

    pub(super) fn callee(&mut self, callee: Expr) -> Callee {
        let path = is_variable_or_item(&callee).then(|| callee.clone());
        Callee::new(self.code(callee), path)
    }

    /// If the value is used twice, or the callee has to be computed, everything is evaluated before the call.
    fn call(&mut self, mut call: Application) -> Form {
        let span = call.span();
        let position = call.arguments.iter().position(placeholder::is_alone).unwrap_or(call.arguments.len());
        let borrow = (position < call.arguments.len()).then(|| borrow_of(&call.arguments.remove(position))).flatten();
        let entry = table::find(&call.callee, position).filter(|_| position == call.arguments.len());
        if let Some(entry) = entry.filter(|entry| entry.takes_functions()) {
            return Form::Operation(self.operation(call, entry), borrow);
        }

        let binds = call.arguments.iter().any(placeholder::is_alone) || !call.has_named_callee();
        let slip = slips::extra_argument(&call).filter(|_| position == call.arguments.len());
        let callee = self.callee(match call.callee {
            // A field cannot be moved out of its owner.
            Expr::Paren(inner) if enclosing_place(&inner.expr).is_some() => {
                syn::parse_quote_spanned!(site(span)=> &#inner)
            }
            Expr::Paren(inner) => *inner.expr,
            other => other,
        });
        let operand = |argument: Expr| match argument {
            again if placeholder::is_alone(&again) => Operand::Piped(borrow_of(&again)),
            written if stays_in_place(&written) => Operand::InPlace(self.unfitted(written)),
            mut computed => {
                let span = start_of(&computed);
                self.nested_value(&mut computed, self.lifespan_in(Role::Value));
                Operand::Evaluated(self.code(computed), span)
            }
        };
        let others = call.arguments.into_iter().map(operand).collect();
        let is_located = entry.is_some_and(|entry| entry.has(Note::ChecksArguments));
        Form::Call(Call {
            callee: Callee { slip, ..callee },
            span,
            piped: (borrow, position),
            others,
            binds,
            is_located,
        })
    }

    fn chain(&mut self, mut chain: Expr) -> Form {
        let mut link = Some(&mut chain);
        while let Some(current) = link {
            match current {
                Expr::Path(_) => *current = self.hole(Hole::Piped, start_of(current)),
                Expr::MethodCall(syn::ExprMethodCall { args, .. }) | Expr::Call(syn::ExprCall { args, .. }) => {
                    for written in args {
                        let (span, argument) = (start_of(written), self.unfitted(written.clone()));
                        *written = self.hole(Hole::Argument(argument), span);
                    }
                }
                _ => {}
            }
            link = leftmost_part(current);
        }
        Form::Expression { code: self.code(chain), binds: false }
    }

    fn template(&mut self, mut expression: Expr, variable: Option<&Ident>) -> Form {
        // A stage that names the variable itself might shadow or change it before it comes to the `_`.
        let is_stable = variable.is_some_and(|name| !mentions(expression.to_token_stream(), name));
        let binds = !is_stable && (placeholder::count(&expression) != 1 || !starts_with_placeholder(&mut expression));
        placeholder::replace(&mut expression, |place, at| {
            let value = if binds {
                local("value", at).into_token_stream()
            } else {
                self.hole(Hole::Piped, at).into_token_stream()
            };
            place.as_the_users(&value, at)
        });
        Form::Expression { code: self.code(expression), binds }
    }
}

/// A value that is fitted to the stage is lent to it already, if that is what it takes.
pub fn take_fitted_value(stage: &mut Stage) {
    if let Form::Function(_, manner @ Manner::LentTemporary) = &mut stage.form {
        *manner = Manner::Direct;
    }
}

/// The name of the head, if it is a variable or a field of one. That can be written twice, and need not be moved.
fn variable_of(mut head: &Expr) -> Option<&Ident> {
    while let Expr::Field(field) = head {
        head = &field.base;
    }
    as_identifier(head)
}

fn borrow_of(placeholder: &Expr) -> Borrow {
    let Expr::Reference(reference) = placeholder else { return None };
    Some((reference.and_token.span, reference.mutability))
}

/// `earlier` has the head and the functions that have been called without arguments.
fn manner(callee: &Expr, is_variable: bool, earlier: &mut TokenStream) -> Manner {
    // A closure that changes state cannot be called in its own argument.
    let is_repeated = as_identifier(callee).is_some_and(|name| {
        let is_repeated = mentions(earlier.clone(), name);
        earlier.extend((!is_repeated).then(|| name.to_token_stream()));
        is_repeated
    });
    let reads_text = table::find(callee, 0).is_some_and(|entry| entry.has(Note::ReadsText));
    match callee {
        // Either the user forgot the arguments, or the name is their own.
        _ if last_name(callee).is_some_and(|name| table::takes_arguments(&name.to_string())) => Manner::Checked,
        _ if reads_text && is_variable && !is_repeated => Manner::LentVariable,
        _ if reads_text && !is_repeated => Manner::LentTemporary,
        Expr::Path(_) if !is_repeated => Manner::Direct,
        Expr::Macro(_) | Expr::Block(_) => Manner::Passed,
        _ if is_variable_or_item(callee) || enclosing_place(callee).is_some() => Manner::AfterValue,
        _ => Manner::Computed,
    }
}

fn starts_with_placeholder(expression: &mut Expr) -> bool {
    match expression {
        Expr::Infer(_) => true,
        Expr::Binary(binary)
            if is_literal(&binary.left) && !matches!(binary.op, syn::BinOp::And(_) | syn::BinOp::Or(_)) =>
        {
            starts_with_placeholder(&mut binary.right)
        }
        Expr::Call(call) if is_variable_or_item(&call.func) => {
            call.args.first_mut().is_some_and(starts_with_placeholder)
        }
        other => leftmost_part(other).is_some_and(starts_with_placeholder),
    }
}

/// The part of an expression that is written first, and evaluated first.
fn leftmost_part(expression: &mut Expr) -> Option<&mut Expr> {
    match expression {
        Expr::MethodCall(call) => Some(&mut call.receiver),
        Expr::Call(call) => Some(&mut call.func),
        Expr::Field(syn::ExprField { base, .. }) | Expr::Await(syn::ExprAwait { base, .. }) => Some(base),
        Expr::Binary(syn::ExprBinary { left, .. }) | Expr::Assign(syn::ExprAssign { left, .. }) => Some(left),
        Expr::Index(syn::ExprIndex { expr, .. })
        | Expr::Try(syn::ExprTry { expr, .. })
        | Expr::Cast(syn::ExprCast { expr, .. })
        | Expr::Unary(syn::ExprUnary { expr, .. })
        | Expr::Reference(syn::ExprReference { expr, .. })
        | Expr::Paren(syn::ExprParen { expr, .. })
        | Expr::Match(syn::ExprMatch { expr, .. }) => Some(expr),
        Expr::Range(range) => range.start.as_deref_mut(),
        Expr::Tuple(syn::ExprTuple { elems, .. }) | Expr::Array(syn::ExprArray { elems, .. }) => elems.first_mut(),
        _ => None,
    }
}
