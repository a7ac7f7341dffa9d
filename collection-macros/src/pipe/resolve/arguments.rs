//! Fits the functions of a call from the table to the items.
//!
//! Each function becomes a closure literal at the call, which makes it higher-ranked where the operation lends its
//! items. What the closure holds is evaluated once, before it is made. A function may be a call from the table in
//! turn, as in `filter(not(f))`, and that call is then made inside the closure, for each item.

use proc_macro2::Span;
use syn::{Expr, Ident};

use super::captures::Captures;
use super::functions::{Written, fit_of, is_closure, stays_in_place};
use super::lifespan::Lifespan;
use super::{Resolver, aggregates, paths, slips};
use crate::pipe::table::{self, Entry, Key, Kind, Module, Note, Role};
use crate::pipe::tree::{
    Argument, Asked, Body, Callee, Capture, Fit, Function, Given, Holding, Hole, Operation, Outcome, Reuse, Source,
    Target, Use,
};
use crate::runtime::local;
use crate::syntax::application::Application;
use crate::syntax::expression::{as_identifier, is_variable_or_item, last_name, start_of};
use crate::syntax::nested;

impl Resolver {
    /// `call` has the arguments that come before the value.
    pub(super) fn operation(&mut self, call: Application, entry: Entry) -> Operation {
        Fitter::new(self).operation(call, entry, Scope::Stage)
    }
}

/// Where a call stands, which decides how it gets its arguments.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    /// It is made once, so they are evaluated in place.
    Stage,
    /// It is made once, but in the arm of a `match`, where their temporaries would end. So they are evaluated before it.
    Arm,
    /// An operation that is called for each item. It may keep its arguments, so it gets clones.
    Cloning,
    /// A combinator that is called for each item. It borrows its functions.
    Borrowing,
}

struct Fitter<'a> {
    resolver: &'a mut Resolver,
    /// What the nested calls in the current argument need to have evaluated.
    held: Vec<(Ident, Given)>,
    /// The user's code that ended up inside a closure of ours.
    per_item: Vec<Expr>,
    /// The held values of the current argument are borrowed, and its closures capture as written ones do.
    borrows_held: bool,
}

impl<'a> Fitter<'a> {
    fn new(resolver: &'a mut Resolver) -> Self {
        Self { resolver, held: Vec::new(), per_item: Vec::new(), borrows_held: false }
    }

    fn operation(&mut self, mut call: Application, entry: Entry, scope: Scope) -> Operation {
        let span = call.span();
        let holds_key = entry.has(Note::HoldsKey);
        // These keys never come out, and the two sides of a join need keys of one type.
        if holds_key || matches!(entry.roles, [_, Role::Keyed(Key::Hashed), Role::Keyed(_)]) {
            let keys = call.arguments.iter_mut().zip(entry.roles).filter(|(_, role)| matches!(role, Role::Keyed(_)));
            keys.for_each(|(key, _)| paths::records_as_tuples(key));
        }
        let arguments: Vec<Argument> = (call.arguments.into_iter().zip(entry.roles))
            .map(|(argument, role)| self.argument(argument, *role, entry, scope))
            .collect();
        let lacks_aggregates =
            matches!((entry.roles.last(), arguments.last()), (Some(Role::Aggregates), Some(Argument::Function(_))));
        let callee = Callee {
            has_asked_key: arguments.iter().any(is_asked),
            shows_key: holds_key
                && scope == Scope::Stage
                && self.resolver.lifespan != Lifespan::Borrowing
                && table::module_of(&call.callee) != Module::Parallel,
            slip: lacks_aggregates.then(slips::function_for_aggregates),
            ..self.resolver.callee(call.callee)
        };
        Operation {
            callee,
            span,
            arguments,
            is_located: entry.has(Note::ChecksArguments),
            routes_by_owner: entry.routes_by_owner(),
        }
    }

    fn argument(&mut self, mut argument: Expr, role: Role, entry: Entry, scope: Scope) -> Argument {
        let span = start_of(&argument);
        if role == Role::Aggregates {
            aggregates::lower_literals(&mut argument, &self.resolver.runtime);
        }
        match role {
            Role::Stage if !is_closure(&argument) => {
                self.per_item.push(argument.clone());
                return self.resolver.stages_of_input(argument);
            }
            Role::Aggregates if aggregates::has_function(&argument) => return self.aggregates(argument, scope),
            _ if role.items() == 0 => return self.plain(argument, role, scope),
            _ => {}
        }
        let outcome = if entry.has(Note::YieldsItem) { Outcome::NextItem } else { Outcome::Returned };
        let fitted = |target, span| Function::fitted(target, role, fit_of(role), outcome, span);
        match Written::of(argument, role, matches!(entry.kind, Kind::Combinator(_))) {
            Written::Unfitted(written) => self.plain(written, role, scope),
            Written::Item(path) => {
                let is_identity = last_name(&path).is_some_and(|name| name == "id");
                let function = fitted(Target::Path(path), span);
                Argument::Function(if is_identity { function.of_itself(role) } else { function })
            }
            Written::Value(value) => {
                let source = match as_identifier(&value) {
                    Some(name) if (role, scope, entry.kind) == (Role::Lend, Scope::Stage, Kind::Operation) => {
                        Source::Test(name.clone())
                    }
                    _ => {
                        let whole = Given::Whole(self.resolver.code(value), span);
                        self.source(whole, role, entry, scope, span)
                    }
                };
                Argument::Routed(source, fitted(Target::Whole, span).routed(role))
            }
            Written::Call(call) => {
                let span = call.span();
                let arguments = call.arguments.into_iter().map(|argument| self.resolver.code(argument)).collect();
                let source = self.source(Given::Call(call.callee, arguments, span), role, entry, scope, span);
                Argument::Routed(source, fitted(Target::Partial, span).routed(role))
            }
            Written::Known(call, entry) => self.known(call, entry, role, scope),
        }
    }

    fn plain(&mut self, argument: Expr, role: Role, scope: Scope) -> Argument {
        let is_item = is_variable_or_item(&argument) && as_identifier(&argument).is_none();
        let is_function_pipeline = role != Role::Value && nested::pipeline(&argument).is_some();
        if scope == Scope::Stage || is_item || is_function_pipeline || stays_in_place(&argument) {
            self.per_item.push(argument.clone());
            return self.resolver.in_role(argument, role);
        }
        let span = start_of(&argument);
        let value = Given::Value(self.resolver.code(argument));
        let reuse = match (scope, role) {
            (Scope::Arm, _) => Reuse::Moved,
            (_, Role::Callee) => Reuse::Borrowed,
            _ => Reuse::Cloned,
        };
        Argument::Held(self.hold(value, span), reuse)
    }

    fn source(&mut self, given: Given, role: Role, entry: Entry, scope: Scope, span: Span) -> Source {
        match scope {
            // A generic key that was passed as it is could get another type than one that is fitted.
            Scope::Stage if role == Role::Keyed(Key::Kept) || entry.kind == Kind::Aggregate => Source::Fitted(given),
            Scope::Stage => Source::Here(given),
            Scope::Arm => Source::Held(self.hold(given, span), Reuse::Moved),
            Scope::Cloning => Source::Held(self.hold(given, span), Reuse::Cloned),
            Scope::Borrowing => Source::Held(self.hold(given, span), Reuse::Lent),
        }
    }

    fn hold(&mut self, given: Given, span: Span) -> Ident {
        let name = local(format_args!("held{}", self.held.len()), span);
        self.held.push((name.clone(), given));
        name
    }

    /// Makes `filter(not(f))` into `filter(|item| not(f, item))`.
    fn known(&mut self, call: Application, entry: Entry, role: Role, outer: Scope) -> Argument {
        let span = call.span();
        let (first_held, first_per_item) = (self.held.len(), self.per_item.len());
        let (scope, fit) =
            if entry.kind == Kind::Operation { (Scope::Cloning, fit_of(role)) } else { (Scope::Borrowing, Fit::Shed) };
        if outer == Scope::Stage {
            // A function that is neither kept nor returned can borrow, where `move` would take whole variables.
            let keeps_nothing = entry.kind != Kind::Operation || !entry.holds_input;
            self.borrows_held = self.resolver.lifespan != Lifespan::Escaping
                && keeps_nothing
                && Captures::of(&call.arguments, Lifespan::Copying).borrows();
        }
        let target = Target::Operation(Box::new(self.operation(call, entry, scope)));
        let mut function = Function::fitted(target, role, fit, Outcome::Returned, span);
        if outer == Scope::Borrowing {
            return Argument::Function(function);
        }
        let holds = self.held.len() > first_held;
        if !(holds && self.borrows_held) {
            function.capture = Captures::of(&self.per_item[first_per_item..], self.resolver.lifespan).best(holds);
        }
        if outer == Scope::Cloning && !self.borrows_held {
            function.capture.cloned = self.held[first_held..].iter().map(|(name, _)| name.clone()).collect();
        }
        if outer != Scope::Stage {
            return Argument::Function(function);
        }
        let are_borrowed = std::mem::take(&mut self.borrows_held);
        let holding = Holding { values: std::mem::take(&mut self.held), are_borrowed };
        if holds { Argument::Holding(holding, function) } else { Argument::Function(function) }
    }

    fn aggregates(&mut self, mut expression: Expr, outer: Scope) -> Argument {
        let span = start_of(&expression);
        let scope = if outer == Scope::Stage && aggregates::leave_temporary(&expression) { Scope::Arm } else { outer };
        self.fit_aggregate(&mut expression, scope);
        let values = if scope == Scope::Arm { std::mem::take(&mut self.held) } else { Vec::new() };
        Argument::Aggregates(Holding { values, are_borrowed: false }, self.resolver.code(expression), span)
    }

    fn fit_aggregate(&mut self, expression: &mut Expr, scope: Scope) {
        let span = start_of(expression);
        match expression {
            Expr::Paren(parenthesized) => self.fit_aggregate(&mut parenthesized.expr, scope),
            Expr::Tuple(tuple) => tuple.elems.iter_mut().for_each(|element| self.fit_aggregate(element, scope)),
            Expr::Call(call) => {
                let (entry, roles) = aggregates::roles_of(call);
                if entry.has(Note::AggregatesFound) {
                    let finder = Box::new(self.argument(call.args[0].clone(), roles[0], entry, scope));
                    self.fit_aggregate(&mut call.args[1], scope);
                    let (callee, aggregates) = ((*call.func).clone(), self.resolver.code(call.args[1].clone()));
                    *expression = self.resolver.hole(Hole::OfFound { callee, finder, aggregates }, span);
                    return;
                }
                if let Some(slip) = slips::stage_for_aggregate(call) {
                    let callee = Callee { slip: Some(slip), ..self.resolver.callee((*call.func).clone()) };
                    *call.func = self.resolver.hole(Hole::Callee(Box::new(callee)), span);
                }
                for (written, role) in call.args.iter_mut().zip(roles) {
                    if role == Role::Aggregates {
                        self.fit_aggregate(written, scope);
                        continue;
                    }
                    let (span, argument) = (start_of(written), self.argument(written.clone(), role, entry, scope));
                    let hole = if role.lends() { Hole::OfItem(argument) } else { Hole::Argument(argument) };
                    *written = self.resolver.hole(hole, span);
                }
            }
            other if scope == Scope::Arm => {
                let argument = self.plain(other.clone(), Role::Value, scope);
                *other = self.resolver.hole(Hole::Argument(argument), span);
            }
            _ => {}
        }
    }
}

fn is_asked(key: &Argument) -> bool {
    matches!(
        key,
        Argument::Function(function) | Argument::Routed(_, function) | Argument::Holding(_, function)
            if function.asked.is_some()
    )
}

impl Function {
    /// What a named function returns may borrow from the item, which is of use only to a comparison.
    fn fitted(target: Target, role: Role, fit: Fit, outcome: Outcome, span: Span) -> Self {
        let is_compared = role == Role::Keyed(Key::Compared);
        let asked = is_compared.then_some(Asked::Compared { has_field: false, is_computed: true });
        Self {
            body: Body::Fitted { target, items: role.items(), fit, outcome },
            capture: Capture::default(),
            asked,
            span,
        }
    }

    /// `id` as a key is the field that has no steps.
    fn of_itself(self, role: Role) -> Self {
        match role {
            Role::Keyed(Key::Hashed) => self.with(Outcome::Itself(Use::Asked), Some(Asked::Hashed)),
            Role::Keyed(Key::Kept) => self.with(Outcome::Itself(Use::Cloned), None),
            _ => self,
        }
    }

    /// A twin always has its key fitted, where a function of the user's may take it as it is.
    fn routed(self, role: Role) -> Self {
        if role == Role::Keyed(Key::Hashed) { self.with(Outcome::Computed, Some(Asked::Hashed)) } else { self }
    }

    fn with(mut self, new: Outcome, asked: Option<Asked>) -> Self {
        if let Body::Fitted { outcome, .. } = &mut self.body {
            *outcome = new;
        }
        Self { asked, ..self }
    }
}
