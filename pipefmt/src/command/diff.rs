//! Shows what formatting would change, in the form that rustfmt does.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use similar::{ChangeTag, TextDiff};

const CONTEXT_LINES: usize = 3;

pub fn write_diff(output: &mut dyn Write, name: &str, old: &str, new: &str) -> io::Result<()> {
    if old.lines().eq(new.lines()) && old.ends_with('\n') {
        return writeln!(output, "Incorrect newline style in {name}");
    }
    let diff = TextDiff::from_lines(old, new);
    for hunk in diff.grouped_ops(CONTEXT_LINES) {
        writeln!(output, "Diff in {name}:{}:", hunk[0].old_range().start + 1)?;
        for change in hunk.iter().flat_map(|operation| diff.iter_changes(operation)) {
            let style = match change.tag() {
                ChangeTag::Equal => Style::new(),
                ChangeTag::Delete => AnsiColor::Red.on_default(),
                ChangeTag::Insert => AnsiColor::Green.on_default(),
            };
            writeln!(output, "{style}{}{}{style:#}", change.tag(), change.value().trim_end_matches(['\r', '\n']))?;
        }
    }
    Ok(())
}
