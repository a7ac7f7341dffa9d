//! Has the type checker warn where a stage takes a `Result` for its items, and so drops the error.

use super::{Marker, temporaries};
use crate::pipe::table::{Entry, Note};
use crate::pipe::tree::{Form, Run, Stage};
use crate::syntax::tokens::contains_word;

const WARNING: &str = "this stage gives a `Result`, which the next one takes for its items, so an error would be lost; \
                       write `?` after it, or `|> .into_iter()` if that is meant";

/// A stage that can be asked about is warned of only if it is ours. For any other, its name has to do.
pub fn mark(stages: &mut Vec<Stage>, verdicts_made: &mut usize) {
    for index in (1..stages.len()).rev() {
        let (before, next) = (&stages[index - 1], &stages[index]);
        if !may_give_result(before)
            || !before.suffixes.is_empty()
            || !next.namesake().is_some_and(|entry| entry.takes_items)
        {
            continue;
        }
        let (span, is_asked) = (before.span, next.entry().is_some_and(Entry::is_asked_about));
        let count = usize::from(is_asked && !temporaries::are_left_by(next));
        let mut run = Vec::from_iter(stages.drain(index..index + count));
        let mut marker = Marker { names: Vec::new(), verdicts_made };
        run.iter_mut().for_each(|stage| marker.mark(stage, None));
        let suffixes = run.last_mut().map(|last| std::mem::take(&mut last.suffixes)).unwrap_or_default();
        let run = Run { rule: "lost_error", warning: Some(WARNING), names: marker.names, stages: run };
        stages.insert(index, Stage { form: Form::Rewritten(run), suffixes, span });
    }
}

/// Without its type arguments, `collect` learns what it gives from the next stage, too late to be asked.
fn may_give_result(stage: &Stage) -> bool {
    let names_result =
        matches!(&stage.form, Form::Function(callee, _) if contains_word(callee.code.tokens.clone(), "Result"));
    stage.namesake().is_some_and(|entry| names_result || entry.has(Note::GivesResult))
}
