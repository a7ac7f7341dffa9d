//! Replaces runs of stages with twins that skip work.
//!
//! The macro knows names alone, so a [`Run`] is only an offer: the type checker takes it if every name in it is ours,
//! and otherwise calls what was written.

mod diagnostics;
mod reducing;
pub mod rules;
mod temporaries;

use std::ops::Range;

use syn::Expr;

use self::reducing::{effect_of, gives_total, into_reducing, is_reducing};
use self::rules::{Follows, Needs, Part, RULES, Rule, TOTALS};
use super::table::{self, Entry, Reads};
use super::tree::{
    Argument, Call, Callee, Code, Effect, Form, Head, Manner, Operand, Operation, Pipeline, Run, Stage, Verdict,
};
use crate::runtime::local;

/// For each pipeline as it is resolved, so those inside it come first.
pub fn pipeline(head: Head, mut stages: Vec<Stage>, verdicts_made: &mut usize) -> Pipeline {
    diagnostics::mark(&mut stages, verdicts_made);
    // The type of a parameter may not be known yet, and a rule would have to guess it.
    let from = usize::from(!matches!(head, Head::Value(_)) && starts_at_head(&stages));
    rewrite(&mut stages, from, verdicts_made);
    Pipeline { head, stages }
}

fn starts_at_head(stages: &[Stage]) -> bool {
    RULES.iter().any(|rule| matches!(rule.follows, Follows::Head) && rule.end_of_run(stages, 0).is_some())
}

/// Looks for runs that start at `from` or later.
fn rewrite(stages: &mut Vec<Stage>, from: usize, verdicts_made: &mut usize) {
    let mut start = from;
    while start < stages.len() {
        if let Some((rule, end)) = RULES.iter().find_map(|rule| Some((rule, rule.end_of_run(stages, start)?))) {
            let run = gather(stages, start..end, rule.name, rule.run, verdicts_made);
            rewrite(&mut run.stages, rule.run.len(), verdicts_made);
        }
        start += 1;
    }
}

/// Makes the stages in `range` one run, whose first stages are the `parts` that the rule swaps.
fn gather<'a>(
    stages: &'a mut Vec<Stage>,
    range: Range<usize>,
    rule: &'static str,
    parts: &[Part],
    verdicts_made: &mut usize,
) -> &'a mut Run {
    let (start, span) = (range.start, stages[range.start].span);
    let (mut run, mut marker) = (Vec::from_iter(stages.drain(range)), Marker { names: Vec::new(), verdicts_made });
    run.iter_mut().enumerate().for_each(|(index, stage)| marker.mark(stage, parts.get(index)));
    let suffixes = run.last_mut().map(|last| std::mem::take(&mut last.suffixes)).unwrap_or_default();
    let run = Run { rule, family: None, warning: None, names: marker.names, stages: run };
    stages.insert(start, Stage { form: Form::Rewritten(run), suffixes, span });
    let Form::Rewritten(run) = &mut stages[start].form else { unreachable!("it has just been put there") };
    run
}

impl Rule {
    /// Where the run ends, with the later stages that must be ours, if the rule fits the stages from `start` on.
    fn end_of_run(&self, stages: &[Stage], start: usize) -> Option<usize> {
        let follows = match (&self.follows, stages[..start].last()) {
            (Follows::Anything, _) | (Follows::Head, None) => true,
            (Follows::OneOf(names), Some(before)) => before.is_one_of(names),
            _ => false,
        };
        let run = stages.get(start..start + self.run.len()).filter(|_| follows)?;
        let fits = |(part, stage): (&Part, &Stage)| match part {
            Part::Swapped(names) => stage.is_one_of(names),
            Part::Reducing(names) => stage.is_one_of(names) && stage.function().is_some_and(is_reducing),
        };
        if !self.run.iter().zip(run).all(fits) {
            return None;
        }
        let later = &stages[start + run.len()..];
        let count = match self.needs {
            Needs::Nothing => 0,
            Needs::Value => up_to_value(later)?.len(),
            Needs::EveryGroup => {
                let reads = up_to_value(later)?;
                let (reducer, readers) = (run.last()?.function()?, &later[..reads.len()]);
                (reads_all(&reads, later) || may_go_unread(reducer, &reads, readers)).then_some(reads.len())?
            }
        };
        let (last, others) = stages[start..start + run.len() + count].split_last()?;
        let keeps_temporaries = !others.iter().chain([last]).any(temporaries::are_left_by);
        (keeps_temporaries && others.iter().all(|stage| stage.suffixes.is_empty())).then_some(start + others.len() + 1)
    }
}

/// How much each stage reads, up to the first that gives a value.
fn up_to_value(stages: &[Stage]) -> Option<Vec<Reads>> {
    let mut all = Vec::new();
    for stage in stages {
        let reads = stage.entry()?.reads?;
        all.push(reads);
        if matches!(reads, Reads::AllForValue | Reads::PartForValue) {
            return Some(all);
        }
    }
    None
}

fn reads_all(reads: &[Reads], stages: &[Stage]) -> bool {
    match reads.iter().position(|reads| *reads != Reads::AsRead).map(|first| (first, reads[first])) {
        Some((_, Reads::AllForValue)) => true,
        Some((first, Reads::AllAtOnce)) => !stages[first..reads.len()].iter().any(Stage::may_read_nothing),
        _ => false,
    }
}

/// Whether it is safe to reduce every group for stages that are not sure to read them all.
fn may_go_unread(reducer: &Argument, reads: &[Reads], readers: &[Stage]) -> bool {
    let Some((last, others)) = readers.split_last() else { return false };
    let ends_in_total = last.is_one_of(TOTALS) && reads[..others.len()].iter().all(|reads| *reads == Reads::AsRead);
    match effect_of(reducer) {
        // Totals that are made on the way are numbers, and a total of numbers reads them all.
        _ if gives_total(reducer) => ends_in_total && matches!(others, [values] if values.is_one_of(&["values"])),
        None => true,
        // A total stops early only at a `None` or an `Err`, and then only an operator of the user's own could tell.
        Some(effect) => effect == Effect::None && ends_in_total,
    }
}

struct Marker<'a> {
    names: Vec<(syn::Ident, Expr)>,
    verdicts_made: &'a mut usize,
}

impl Marker<'_> {
    fn mark(&mut self, stage: &mut Stage, part: Option<&Part>) {
        let is_alone = matches!(stage.form, Form::Function(..));
        self.judge(stage, part.is_some(), is_alone);
        if let (Some(Part::Reducing(_)), Form::Operation(operation, _)) = (part, &mut stage.form) {
            for inner in operation.arguments.first_mut().map(into_reducing).unwrap_or_default() {
                self.judge(inner, true, true);
            }
        }
    }

    fn judge(&mut self, stage: &mut Stage, is_swapped: bool, is_borrowed: bool) {
        let (Form::Function(callee, _)
        | Form::Call(Call { callee, .. })
        | Form::Operation(Operation { callee, .. }, _)) = &mut stage.form
        else {
            return;
        };
        let variable = local(format_args!("verdict{}", self.verdicts_made), stage.span);
        *self.verdicts_made += 1;
        self.names.extend(callee.path.clone().map(|path| (variable.clone(), path)));
        callee.verdicts.push(Verdict { variable, is_swapped, is_borrowed });
    }
}

impl Stage {
    /// The callee, if it is a name that gets the value last and as it is.
    fn plain_callee(&self) -> Option<&Callee> {
        let callee = match &self.form {
            Form::Function(callee, Manner::Direct) | Form::Operation(Operation { callee, .. }, None) => callee,
            Form::Call(Call { callee, piped: (None, position), others, binds: false, .. })
                if *position == others.len() =>
            {
                callee
            }
            _ => return None,
        };
        callee.slip.is_none().then_some(callee)
    }

    fn is_one_of(&self, names: &[&str]) -> bool {
        self.plain_callee().and_then(|callee| callee.path.as_ref()).is_some_and(|path| is_one_of(path, names))
    }

    /// What the table says of the callee, if a rule could ask whether it is ours.
    fn entry(&self) -> Option<Entry> {
        table::entries_of(&plain_name(self.plain_callee()?.path.as_ref()?)?.to_string()).next()
    }

    /// What the table says of a name that gets the value last, in whatever way it is called.
    fn namesake(&self) -> Option<Entry> {
        let (callee, arguments) = match &self.form {
            Form::Function(callee, _) => (callee, 0),
            Form::Operation(operation, None) => (&operation.callee, operation.arguments.len()),
            Form::Call(call) if call.piped.1 == call.others.len() => (&call.callee, call.others.len()),
            _ => return None,
        };
        table::find(callee.path.as_ref()?, arguments)
    }

    fn function(&self) -> Option<&Argument> {
        let Form::Operation(operation, _) = &self.form else { return None };
        operation.arguments.first()
    }

    /// Only `take` can, and not if it is told a number other than 0.
    fn may_read_nothing(&self) -> bool {
        let Form::Call(call) = &self.form else { return false };
        let is_positive = |code: &Code| {
            syn::parse2::<syn::LitInt>(code.tokens.clone()).is_ok_and(|count| count.base10_digits() != "0")
        };
        self.is_one_of(&["take"])
            && !matches!(&call.others[..], [Operand::InPlace(Argument::Plain(n))] if is_positive(n))
    }
}

fn is_one_of(path: &Expr, names: &[&str]) -> bool {
    plain_name(path).is_some_and(|written| names.iter().any(|name| written == name))
}

/// A twin stands only for a function of the prelude, and takes no type arguments.
fn plain_name(callee: &Expr) -> Option<&syn::Ident> {
    table::prelude_name(callee).filter(|_| has_no_type_arguments(callee))
}

fn has_no_type_arguments(callee: &Expr) -> bool {
    let Expr::Path(syn::ExprPath { path, qself: None, .. }) = callee else { return false };
    path.segments.iter().all(|segment| segment.arguments.is_none())
}
