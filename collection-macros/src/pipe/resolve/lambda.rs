//! Makes a function of an argument that has `_` or `|>` in it.

use proc_macro2::Span;
use syn::{Expr, ExprClosure};

use super::captures::Captures;
use super::effects;
use super::functions::{fit_of, lacks_only_the_value};
use super::item::Item;
use super::lifespan::Lifespan;
use super::{Resolver, captures_of};
use crate::pipe::parse;
use crate::pipe::table::Role;
use crate::pipe::tree::{Argument, Body, Function};
use crate::syntax::expression::{body_of, start_of};
use crate::syntax::{nested, placeholder};

impl Resolver {
    /// An argument of something that is not in the table.
    pub(super) fn unfitted(&mut self, argument: Expr) -> Argument {
        self.in_role(argument, Role::Value)
    }

    /// Leaves an argument without `_` or `|>` as it is.
    pub(super) fn in_role(&mut self, argument: Expr, role: Role) -> Argument {
        let moved = nested::moved(&argument).cloned();
        let (moves, mut argument) = (moved.is_some(), moved.unwrap_or(argument));
        if let Some(parts) = stages_of_function(&argument, role) {
            return self.function_of_stages(parts, start_of(&argument), role, moves);
        }
        if let Expr::Macro(call) = &argument
            && matches!(role, Role::Give | Role::Try)
            && call.mac.path.is_ident("pipe")
            && let written @ parse::Pipeline { head: parse::Head::Parameter { .. }, .. } =
                parse::pipeline(call.mac.tokens.clone())
        {
            return Argument::Pipeline(self.pipeline(written));
        }
        if let Expr::Closure(closure) = &argument
            && let Some(captures) = captures_of_stages(closure, self.lifespan_in(role))
        {
            let (span, capture) = (start_of(&argument), captures.best(false));
            return Argument::Function(Function {
                body: Body::Written(self.code(argument)),
                capture,
                asked: None,
                span,
            });
        }
        if placeholder::count(&argument) == 0 {
            self.nested_value(&mut argument, self.lifespan_in(role));
            return Argument::Plain(self.code(argument));
        }
        Argument::Function(self.lambda(argument, role, moves))
    }

    /// A function that is lent the whole input, written as one stage or several.
    pub(super) fn stages_of_input(&mut self, argument: Expr) -> Argument {
        let parts = nested::pipeline(&argument).map(|(first, rest)| [first].into_iter().chain(rest).cloned().collect());
        let parts: Vec<Expr> = parts.unwrap_or_else(|| vec![argument.clone()]);
        let head = parse::Head::Parameter { capture: None, span: start_of(&argument), annotation: None };
        Argument::Pipeline(
            self.pipeline(parse::Pipeline { head, stages: parts.into_iter().map(parse::stage_of).collect() }),
        )
    }

    fn function_of_stages(&mut self, parts: Vec<Expr>, span: Span, role: Role, moves: bool) -> Argument {
        let stages: Vec<parse::Stage> = parts.into_iter().map(parse::stage_of).collect();
        let capture = captures_of(&stages, self.lifespan_in(role)).with_move(moves);
        Argument::Pipeline(self.of_parameter(span, None, fit_of(role), capture, stages))
    }

    /// The table says nothing of what becomes of a plain argument.
    pub(super) fn lifespan_in(&self, role: Role) -> Lifespan {
        if role == Role::Value { self.lifespan.max(Lifespan::Copying) } else { self.lifespan }
    }

    fn lambda(&mut self, mut body: Expr, role: Role, moves: bool) -> Function {
        let (span, effect, captures) =
            (start_of(&body), effects::of(&body), Captures::of([&body], self.lifespan_in(role)));
        let capture = captures.with_move(moves);
        let mut item = Item::new(self, captures, &body, role);
        let asked = item.result(&mut body, role);
        Function { body: Body::Expression { code: self.statement(body), effect }, capture, asked, span }
    }
}

/// The stages in a closure's body capture as any others do, so that the closure can outlive a number that they use.
fn captures_of_stages(closure: &ExprClosure, lifespan: Lifespan) -> Option<Captures> {
    let (head, stages) = nested::pipeline(body_of(closure)).filter(|_| closure.capture.is_none())?;
    let up_to_head = Expr::Closure(ExprClosure { body: Box::new(head.clone()), ..closure.clone() });
    let stages = stages.cloned().map(parse::stage_of).flat_map(|stage| stage.expressions());
    Some(Captures::of(&Vec::from_iter([up_to_head].into_iter().chain(stages)), lifespan))
}

/// The stages of a nested pipeline that has no head but what it is called with.
fn stages_of_function(argument: &Expr, role: Role) -> Option<Vec<Expr>> {
    let (first, rest) = nested::pipeline(argument)?;
    if placeholder::is_bare(first) {
        return Some(rest.cloned().collect());
    }
    let is_chain = matches!(parse::stage_of(first.clone()).form, parse::Form::Chain(_));
    let is_stage = is_chain || lacks_only_the_value(first) || role.items() == 1 && placeholder::count(first) == 0;
    is_stage.then(|| [first].into_iter().chain(rest).cloned().collect())
}
