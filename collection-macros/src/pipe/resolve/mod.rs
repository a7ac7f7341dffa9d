//! Settles what each written part means, and which item each `_` stands for.

mod aggregates;
mod arguments;
mod captures;
mod check;
mod comparisons;
mod effects;
mod functions;
mod item;
mod lambda;
mod lifespan;
mod paths;
mod slips;
mod stages;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Ident, Member, Stmt};

use self::captures::Captures;
use self::lifespan::Lifespan;
use super::tree::{Capture, Code, Fit, Head, Hole, Pipeline};
use super::{parse, rewrite};
use crate::runtime::{Runtime, local};
use crate::syntax::expression::start_of;
use crate::syntax::nested;
use crate::syntax::tokens::any_token;

pub struct Resolver {
    runtime: Runtime,
    /// The holes that stand in expressions which have not become [`Code`] yet.
    open_holes: Vec<(Ident, Hole)>,
    holes_made: usize,
    verdicts_made: usize,
    met_stand_in: bool,
    /// That of the current stage's functions.
    lifespan: Lifespan,
}

impl Resolver {
    pub fn new(runtime: Runtime) -> Self {
        Self {
            runtime,
            open_holes: Vec::new(),
            holes_made: 0,
            verdicts_made: 0,
            met_stand_in: false,
            lifespan: Lifespan::Escaping,
        }
    }

    pub fn pipeline(&mut self, parse::Pipeline { head, stages }: parse::Pipeline) -> Pipeline {
        match head {
            parse::Head::Value(value) => match check::head(&value) {
                Ok(()) => self.of_value(value, stages, Lifespan::Escaping),
                Err(error) => self.pipeline(parse::Pipeline { head: parse::Head::Faulty(error), stages }),
            },
            parse::Head::Faulty(error) => {
                Pipeline { head: Head::Faulty(error), stages: self.stages(None, stages, Lifespan::Escaping) }
            }
            parse::Head::Parameter { capture, span, annotation } => {
                let captures = captures_of(&stages, self.lifespan);
                // A closure that the user asked for may be returned, so it takes even what it only compares.
                let takes_all = self.lifespan != Lifespan::Borrowing && captures.can_move();
                let capture = captures.with_move(capture.is_some() || takes_all);
                self.of_parameter(span, annotation, Fit::Given, capture, stages)
            }
        }
    }

    pub fn met_stand_in(&self) -> bool {
        self.met_stand_in
    }

    fn of_value(&mut self, value: Expr, stages: Vec<parse::Stage>, after: Lifespan) -> Pipeline {
        let stages = self.stages(Some(&value), stages, after);
        rewrite::pipeline(Head::Value(self.code(value)), stages, &mut self.verdicts_made)
    }

    /// Replaces a nested pipeline, whose value has the lifespan `after`, with a hole.
    fn nested_value(&mut self, expression: &mut Expr, after: Lifespan) {
        let Some((head, stages)) = nested::pipeline(expression) else { return };
        let (span, stages) = (start_of(head), stages.cloned().map(parse::stage_of).collect());
        let pipeline = self.of_value(head.clone(), stages, after);
        *expression = self.hole(Hole::Pipeline(pipeline), span);
    }

    fn of_parameter(
        &mut self,
        span: Span,
        annotation: Option<syn::Type>,
        fit: Fit,
        capture: Capture,
        stages: Vec<parse::Stage>,
    ) -> Pipeline {
        // Without a type of its own, the parameter is an item like any other to the function that gets it.
        let starts_with_call =
            matches!(stages.first().map(|first| &first.form), Some(parse::Form::Call(_) | parse::Form::Function(_)));
        let fit = (annotation.is_none() && starts_with_call).then_some(fit);
        let mut stages = self.stages(None, stages, Lifespan::Escaping);
        if let (Some(_), Some(first)) = (fit, stages.first_mut()) {
            stages::take_fitted_value(first);
        }
        let head = Head::Parameter { span, annotation: annotation.map(Box::new), fit, capture };
        rewrite::pipeline(head, stages, &mut self.verdicts_made)
    }

    /// An expression that stands for `hole` until it becomes part of some [`Code`].
    fn hole(&mut self, hole: Hole, span: Span) -> Expr {
        let name = local(format_args!("hole{}", self.holes_made), span);
        self.holes_made += 1;
        self.open_holes.push((name.clone(), hole));
        Expr::Verbatim(name.into_token_stream())
    }

    /// Closes an expression whose placeholders have been dealt with. A pipeline that is left in it is a value,
    /// and so is a record.
    fn code(&mut self, mut expression: Expr) -> Code {
        NestedValues(self).visit_expr_mut(&mut expression);
        self.with_its_holes(expression.into_token_stream())
    }

    /// The same for the start of a statement, where `syn` adds the parentheses that a leading block needs.
    fn statement(&mut self, mut expression: Expr) -> Code {
        NestedValues(self).visit_expr_mut(&mut expression);
        self.with_its_holes(Stmt::Expr(expression, None).into_token_stream())
    }

    fn with_its_holes(&mut self, tokens: TokenStream) -> Code {
        let holes = self.open_holes.extract_if(.., |(name, _)| contains(&tokens, name)).collect();
        Code { tokens, holes }
    }
}

fn contains(tokens: &TokenStream, name: &Ident) -> bool {
    any_token(tokens.clone(), &mut |_, token, _| matches!(token, TokenTree::Ident(other) if other == name))
}

fn captures_of(stages: &[parse::Stage], lifespan: Lifespan) -> Captures {
    Captures::of(&stages.iter().flat_map(parse::Stage::expressions).collect::<Vec<_>>(), lifespan)
}

struct NestedValues<'a>(&'a mut Resolver);

impl VisitMut for NestedValues<'_> {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if let Some(moved) = nested::moved(expression) {
            *expression = moved.clone();
        }
        if let Err(error) = check::expression(expression) {
            *expression = Expr::Verbatim(error.into_compile_error());
        }
        if aggregates::is_of_aggregates(expression) {
            aggregates::lower_literals(expression, &self.0.runtime);
        }
        if let Expr::Struct(record) = expression
            && nested::is_record(record)
        {
            let field = |field: &syn::FieldValue| match &field.member {
                Member::Named(name) => Some((name.clone(), self.0.code(field.expr.clone()))),
                Member::Unnamed(_) => None,
            };
            let (span, fields) = (start_of(record), record.fields.iter().filter_map(field).collect());
            *expression = self.0.hole(Hole::Record(fields), span);
        }
        self.0.nested_value(expression, Lifespan::Escaping);
        visit_mut::visit_expr_mut(self, expression);
    }
}
