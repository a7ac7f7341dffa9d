//! Finds the functions of the item inside aggregates and tuples of them.

use syn::Expr;

use super::arguments::{Fitter, Scope};
use crate::pipe::table::{self, Entry, Key, Kind, Note, Role};
use crate::pipe::tree::{Argument, Hole};
use crate::syntax::expression::start_of;
use crate::syntax::placeholder;

/// An aggregate of the user's own, among ours. Only its `_` says where it takes a function.
const OWN: Entry = Entry::new(Kind::Aggregate, "", &[]);

/// Whether the expression has one of our aggregates, and anything that needs the type of the items.
pub fn has_function(expression: &Expr) -> bool {
    has_ours(expression, |entry| !entry.roles.is_empty())
        || has_ours(expression, |_| true) && placeholder::count(expression) > 0
}

fn has_ours(expression: &Expr, test: fn(Entry) -> bool) -> bool {
    match expression {
        Expr::Paren(parenthesized) => has_ours(&parenthesized.expr, test),
        Expr::Tuple(tuple) => tuple.elems.iter().any(|element| has_ours(element, test)),
        Expr::Call(call) => entry_of(call).is_some_and(test),
        _ => false,
    }
}

fn entry_of(call: &syn::ExprCall) -> Option<Entry> {
    table::find(&call.func, call.args.len()).filter(|entry| entry.kind == Kind::Aggregate)
}

impl Fitter<'_> {
    pub fn aggregates(&mut self, mut expression: Expr, scope: Scope) -> Argument {
        let span = start_of(&expression);
        self.fit_aggregate(&mut expression, scope);
        Argument::Aggregates(self.resolver.code(expression), span)
    }

    fn fit_aggregate(&mut self, expression: &mut Expr, scope: Scope) {
        match expression {
            Expr::Paren(parenthesized) => self.fit_aggregate(&mut parenthesized.expr, scope),
            Expr::Tuple(tuple) => tuple.elems.iter_mut().for_each(|element| self.fit_aggregate(element, scope)),
            Expr::Call(call) if entry_of(call).is_some_and(|entry| entry.note == Some(Note::AggregatesFound)) => {
                *expression = self.of_found(call.clone(), scope);
            }
            Expr::Call(call) => {
                let entry = entry_of(call).unwrap_or(OWN);
                for (index, written) in call.args.iter_mut().enumerate() {
                    let guessed = if placeholder::count(written) > 0 { Role::Keyed(Key::Kept) } else { Role::Value };
                    let role = entry.roles.get(index).copied().unwrap_or(guessed);
                    if role == Role::Aggregates {
                        self.fit_aggregate(written, scope);
                        continue;
                    }
                    let (span, argument) = (start_of(written), self.argument(written.clone(), role, entry, scope));
                    let hole = if role.lends() { Hole::OfItem(argument) } else { Hole::Argument(argument) };
                    *written = self.resolver.hole(hole, span);
                }
            }
            _ => {}
        }
    }

    fn of_found(&mut self, mut call: syn::ExprCall, scope: Scope) -> Expr {
        let (entry, span) = (entry_of(&call).unwrap_or(OWN), start_of(&call.func));
        let finder = Box::new(self.argument(call.args[0].clone(), Role::Keyed(Key::Kept), entry, scope));
        self.fit_aggregate(&mut call.args[1], scope);
        let aggregates = self.resolver.code(call.args[1].clone());
        self.resolver.hole(Hole::OfFound { callee: *call.func, finder, aggregates }, span)
    }
}
