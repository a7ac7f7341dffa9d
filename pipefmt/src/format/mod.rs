//! Formats texts.
//!
//! A *pass* lays out the pipelines, and then has rustfmt format the result as `cargo fmt` would. Passes are repeated
//! until one changes nothing, so a second run changes nothing either, and nor does `cargo fmt`.
//!
//! Starting rustfmt takes longer than formatting a file, so many texts go through each step together.

mod draft;
mod encoding;
mod pipeline;
mod strings;

use std::iter::zip;

use anyhow::Result;
use rayon::prelude::*;

use self::draft::Draft;
pub use self::draft::Warning;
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
    /// Their places are those in the source.
    pub warnings: Vec<Warning>,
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
    let (texts, warnings) = lay_out_pipelines(sources, rustfmt);
    let questions = zip(sources, &texts)
        .map(|(source, text)| (!source.satisfies_rustfmt || source.text != *text).then_some(text.as_str()));
    let answers = rustfmt.format_each(&Vec::from_iter(questions));
    let formatted = zip(answers, texts).map(|(answer, text)| answer.unwrap_or(Ok(text)));
    let guarded = zip(sources, formatted).map(|(source, text)| text.map(|text| strings::put_back(&source.text, text)));
    zip(guarded, warnings).map(|(text, warnings)| Ok(Formatted { text: text?, warnings })).collect()
}

fn lay_out_pipelines(sources: &[Source], rustfmt: &Rustfmt) -> (Vec<String>, Vec<Vec<Warning>>) {
    let draft = if rustfmt.skips_pipe() { Draft::unchanging } else { Draft::new };
    let mut drafts: Vec<_> = sources.par_iter().map(|source| draft(&source.text)).collect();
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
