//! The rules that change nothing, and only have the type checker speak of a mistake between two stages.

use super::{gather, temporaries};
use crate::pipe::table::{self, Entry, Module, Note};
use crate::pipe::tree::{Form, Stage};
use crate::syntax::expression::last_name;
use crate::syntax::tokens::contains_word;

const LOST_ERROR: &str = "this stage gives a `Result`, which the next one takes for its items, so an error would be lost; \
                          write `?` after it, or `|> .into_iter()` if that is meant";

pub fn mark(stages: &mut Vec<Stage>, verdicts_made: &mut usize) {
    for index in (0..stages.len()).rev() {
        let (before, next) = (stages[..index].last(), &stages[index]);
        let can_ask = !temporaries::are_left_by(next);
        if let Some(before) = before.filter(|before| loses_error(before, next)) {
            // A stage that can be asked about is warned of only if it is ours. For any other, its name has to do.
            let (span, count) = (before.span, usize::from(can_ask && next.entry().is_some_and(Entry::is_asked_about)));
            gather(stages, index..index + count, "lost_error", &[], verdicts_made).warning = Some(LOST_ERROR);
            stages[index].span = span;
        } else if can_ask && is_parallel(next) && !before.is_some_and(is_parallel) {
            gather(stages, index..index + 1, "unsplit", &[], verdicts_made).family = Some("splitting");
        }
    }
}

/// Without its type arguments, `collect` learns what it gives from the next stage, too late to be asked.
fn loses_error(stage: &Stage, next: &Stage) -> bool {
    let names_result =
        matches!(&stage.form, Form::Function(callee, _) if contains_word(callee.code.tokens.clone(), "Result"));
    stage.namesake().is_some_and(|entry| names_result || entry.has(Note::GivesResult))
        && stage.suffixes.is_empty()
        && next.namesake().is_some_and(|entry| entry.takes_items)
}

fn is_parallel(stage: &Stage) -> bool {
    let Some(path) = stage.plain_callee().and_then(|callee| callee.path.as_ref()) else { return false };
    table::module_of(path) == Module::Parallel
        && super::has_no_type_arguments(path)
        && stage.namesake().is_some()
        && last_name(path).is_some_and(|name| table::has_parallel_form(&name.to_string()))
}
