//! Formats texts.
//!
//! A *pass* lays out the pipelines, and then has rustfmt format the result as `cargo fmt` would. Passes are repeated
//! until one changes nothing, so a second run changes nothing either, and nor does `cargo fmt`.
//!
//! Starting rustfmt takes longer than formatting a file, so many texts go through each step together.

mod depth;
mod draft;
mod encoding;
mod pipeline;
mod strings;

use std::iter::zip;

use anyhow::Result;
use rayon::prelude::*;

use self::depth::Shallow;
use self::draft::{Draft, Layout};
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
    let settled = settle(&Vec::from_iter(plain), rustfmt, MOST_PASSES);
    let encoded = zip(sources, settled).map(|(source, formatted)| {
        let Formatted { text, warnings } = formatted?;
        Ok(Formatted { text: encoding::like(&source.text, text, rustfmt)?, warnings })
    });
    encoded.collect()
}

fn settle(sources: &[Source], rustfmt: &Rustfmt, passes: usize) -> Vec<Result<Formatted>> {
    let mut results = pass(sources, rustfmt);
    let changed = Vec::from_iter(zip(sources, &mut results).filter_map(|(source, result)| {
        result.as_mut().ok().map(|formatted| &mut formatted.text).filter(|text| **text != source.text)
    }));
    if passes > 1 && !changed.is_empty() {
        let again = changed.iter().map(|text| Source { text: text.to_string(), satisfies_rustfmt: false });
        let settled = settle(&Vec::from_iter(again), rustfmt, passes - 1);
        for (text, settled) in zip(changed, settled) {
            if let Ok(settled) = settled {
                *text = settled.text;
            }
        }
    }
    results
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
    let shallow: Vec<_> = sources.par_iter().map(|source| Shallow::new(source, rustfmt)).collect();
    let layouts = in_rounds(shallow.par_iter().map(|shallow| Draft::new(&shallow.text)).collect(), rustfmt);
    let finish = |((source, shallow), layout): ((&&str, Shallow), Layout)| {
        let lay_out = |scaffold: &str| lay_out_pipelines(&[scaffold], rustfmt).remove(0);
        let Layout { text, warnings } = shallow.fill(layout, rustfmt, lay_out);
        Layout { text: strings::put_back(source, text), warnings }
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
