//! Works out from the table how long the functions of each stage live, which decides how they capture.

use syn::Expr;

use super::captures::Captures;
use crate::pipe::parse::{Form, Stage};
use crate::pipe::table::{self, Entry, Module, Note};
use crate::syntax::placeholder;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lifespan {
    /// A stage that ends in a value is done with the function, so it captures as a written closure does.
    Borrowing,
    /// The same, but it has to have its own copy of each `Copy` variable that it reads. Either another stage changes
    /// one, or a stage that is not ours may need a `'static` function.
    Copying,
    /// The pipeline's value may hold the function, so it takes its variables where that loses nothing else.
    #[default]
    Escaping,
}

/// One for each stage. `after` is the lifespan of the pipeline's value.
pub fn of_stages(stages: &[Stage], after: Lifespan) -> Vec<Lifespan> {
    let (mut lifespans, mut lifespan) = (Vec::new(), after);
    for stage in stages.iter().rev() {
        let found = entry_of(stage);
        if found.is_some_and(|(_, entry)| !entry.holds_input || entry.has(Note::GivesFuture) && stage.is_awaited()) {
            lifespan = Lifespan::Borrowing;
        }
        if !matches!(found.map(|(callee, _)| table::module_of(callee)), Some(Module::Unnamed | Module::Parallel)) {
            lifespan = lifespan.max(Lifespan::Copying);
        }
        lifespans.push(lifespan);
    }
    let expressions = Vec::from_iter(stages.iter().flat_map(Stage::expressions));
    let is_contested = Captures::of(&expressions, Lifespan::Borrowing).borrows_what_it_reads();
    let least = if is_contested { Lifespan::Copying } else { Lifespan::Borrowing };
    lifespans.into_iter().rev().map(|lifespan| lifespan.max(least)).collect()
}

fn entry_of(stage: &Stage) -> Option<(&Expr, Entry)> {
    let (callee, arguments) = match &stage.form {
        Form::Call(call) => (&call.callee, &call.arguments[..]),
        Form::Function(callee) => (callee, &[][..]),
        _ => return None,
    };
    let names_value = arguments.last().is_some_and(placeholder::is_bare);
    Some((callee, table::find(callee, arguments.len() - usize::from(names_value))?))
}
