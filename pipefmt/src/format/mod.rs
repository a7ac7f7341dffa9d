//! Formats texts.
//!
//! A *pass* lays out the pipelines, and then has rustfmt format the result as `cargo fmt` would. Passes are repeated
//! until one changes nothing, so a second run changes nothing either, and nor does `cargo fmt`. A pipeline that
//! the last pass still changes is put back as it was read.
//!
//! Starting rustfmt takes longer than formatting a file, so many texts go through each step together.

mod depth;
mod draft;
mod encoding;
mod pipeline;
mod strings;

use std::iter::zip;
use std::mem;

use anyhow::Result;
use rayon::prelude::*;

use self::depth::Shallow;
use self::draft::{Draft, Layout};
use self::pipeline::outermost_spans;
use crate::rustfmt::Rustfmt;

/// rustfmt itself never settles on some code.
const MOST_PASSES: usize = 6;

pub struct Source {
    pub text: String,
    /// Whether rustfmt is known to leave it as it is.
    pub satisfies_rustfmt: bool,
}

pub struct Formatted {
    pub text: String,
    pub warnings: Vec<Warning>,
}

/// A pipeline that was left alone. Its line and column are those in the source, and count from 1.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Warning {
    pub line: usize,
    pub column: usize,
    pub reason: String,
}

/// One result for each source.
pub fn format_all(sources: &[Source], rustfmt: &Rustfmt) -> Vec<Result<Formatted>> {
    let plain = sources.iter().map(|source| {
        let text = encoding::plain(&source.text);
        Source { satisfies_rustfmt: source.satisfies_rustfmt && text == source.text, text }
    });
    let settled = settle(&Vec::from_iter(plain), rustfmt);
    let encoded = zip(sources, settled).map(|(source, formatted)| {
        let Formatted { text, warnings } = formatted?;
        Ok(Formatted { text: encoding::like(&source.text, text, rustfmt)?, warnings })
    });
    encoded.collect()
}

fn settle(sources: &[Source], rustfmt: &Rustfmt) -> Vec<Result<Formatted>> {
    let mut results = pass(sources, rustfmt);
    // Each with its source, and the text that its latest pass started from.
    let mut changing = Vec::from_iter(zip(sources, &mut results).filter_map(|(source, result)| {
        let formatted = result.as_mut().ok().filter(|formatted| formatted.text != source.text)?;
        Some((formatted, &source.text, String::new()))
    }));
    for _ in 1..MOST_PASSES {
        let again =
            changing.iter().map(|(formatted, ..)| Source { text: formatted.text.clone(), satisfies_rustfmt: false });
        let answers = pass(&Vec::from_iter(again), rustfmt);
        changing = Vec::from_iter(zip(changing, answers).filter_map(|((formatted, source, _), answer)| {
            let earlier = mem::replace(&mut formatted.text, answer.ok()?.text);
            (earlier != formatted.text).then_some((formatted, source, earlier))
        }));
    }
    changing.into_iter().for_each(|(formatted, source, earlier)| leave_unsettled(formatted, source, &earlier));
    results
}

fn leave_unsettled(Formatted { text, warnings }: &mut Formatted, source: &str, earlier: &str) {
    for (read, (before, after)) in
        zip(outermost_spans(source), zip(outermost_spans(earlier), outermost_spans(text))).rev()
    {
        if earlier[before] != text[after.clone()] {
            let reason = "rustfmt would change it on every run".to_owned();
            warnings.push(located(draft::Warning { offset: read.start, reason }, source));
            text.replace_range(after, &source[read]);
        }
    }
    warnings.sort();
}

fn pass(sources: &[Source], rustfmt: &Rustfmt) -> Vec<Result<Formatted>> {
    let layouts = lay_out_pipelines(&Vec::from_iter(sources.iter().map(|source| &*source.text)), rustfmt);
    let questions = zip(sources, &layouts)
        .map(|(source, Layout { text, .. })| (!source.satisfies_rustfmt || source.text != *text).then_some(&**text));
    let answers = rustfmt.format_each(&Vec::from_iter(questions));
    let formatted = zip(sources, zip(layouts, answers)).map(|(source, (Layout { text, warnings }, answer))| {
        let text = answer.transpose()?.map(|answer| strings::put_back(&text, answer)).unwrap_or(text);
        let mut warnings = Vec::from_iter(warnings.into_iter().map(|warning| located(warning, &source.text)));
        warnings.sort();
        Ok(Formatted { text, warnings })
    });
    formatted.collect()
}

fn located(draft::Warning { offset, reason }: draft::Warning, source: &str) -> Warning {
    let before = &source[..offset];
    let column = before.chars().rev().take_while(|letter| *letter != '\n').count() + 1;
    Warning { line: before.matches('\n').count() + 1, column, reason }
}

fn lay_out_pipelines(sources: &[&str], rustfmt: &Rustfmt) -> Vec<Layout> {
    if rustfmt.skips_pipe() {
        return sources.iter().map(|source| Layout { text: source.to_string(), warnings: Vec::new() }).collect();
    }
    let drafts: Vec<_> = sources.par_iter().map(|source| Draft::new(source)).collect();
    let shallow = Vec::from_iter(zip(sources, &drafts).map(|(source, draft)| Shallow::new(source, draft, rustfmt)));
    let drafts =
        zip(drafts, &shallow).map(|(draft, shallow)| shallow.as_ref().map_or(draft, |it| Draft::new(&it.text)));
    let layouts = in_rounds(drafts.collect(), rustfmt);
    let finish = |((source, shallow), mut layout): ((&&str, Option<Shallow>), Layout)| {
        if let Some(shallow) = shallow {
            layout = shallow.fill(layout, rustfmt, |scaffold| lay_out_pipelines(&[scaffold], rustfmt).remove(0));
        }
        Layout { text: strings::put_back(source, layout.text), warnings: layout.warnings }
    };
    sources.par_iter().zip(shallow).zip(layouts).map(finish).collect()
}

fn in_rounds(mut drafts: Vec<Draft>, rustfmt: &Rustfmt) -> Vec<Layout> {
    loop {
        let questions = Vec::from_iter(drafts.iter().map(Draft::question));
        if questions.iter().all(Option::is_none) {
            return drafts.into_iter().map(Draft::finish).collect();
        }
        let answers = rustfmt.format_each(&Vec::from_iter(questions.iter().map(Option::as_deref)));
        drafts.par_iter_mut().zip(answers).for_each(|(draft, answer)| {
            if let Some(answer) = answer {
                draft.answer(answer.as_deref().ok());
            }
        });
    }
}
