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
pub fn format_all(sources: &[&Source], rustfmt: &Rustfmt) -> Vec<Result<Formatted>> {
    let plain = |source: &&Source| {
        let text = encoding::plain(&source.text);
        Source { satisfies_rustfmt: source.satisfies_rustfmt && text == source.text, text }
    };
    let settled = settle(&Vec::from_iter(sources.iter().map(plain)), rustfmt, MOST_PASSES);
    let encode = |(source, formatted): (&&Source, Result<Formatted>)| {
        let Formatted { text, warnings } = formatted?;
        Ok(Formatted { text: encoding::like(&source.text, text, rustfmt)?, warnings })
    };
    sources.iter().zip(settled).map(encode).collect()
}

fn settle(sources: &[Source], rustfmt: &Rustfmt, passes: usize) -> Vec<Result<Formatted>> {
    let mut results = pass(sources, rustfmt);
    let formatted =
        sources.iter().zip(&mut results).filter_map(|(source, result)| Some((source, result.as_mut().ok()?)));
    let changed = Vec::from_iter(formatted.filter(|(source, formatted)| source.text != formatted.text));
    if passes > 1 && !changed.is_empty() {
        let again =
            changed.iter().map(|(_, formatted)| Source { text: formatted.text.clone(), satisfies_rustfmt: false });
        let later = settle(&Vec::from_iter(again), rustfmt, passes - 1);
        for ((_, formatted), later) in changed.into_iter().zip(later) {
            if let Ok(later) = later {
                formatted.text = later.text;
            }
        }
    }
    results
}

fn pass(sources: &[Source], rustfmt: &Rustfmt) -> Vec<Result<Formatted>> {
    let laid_out = lay_out_pipelines(sources, rustfmt);
    let is_new = |source: &Source, text: &str| !source.satisfies_rustfmt || source.text != text;
    let questions = sources.iter().zip(&laid_out).map(|(source, (text, _))| is_new(source, text).then_some(&**text));
    let answers = rustfmt.format_each(&Vec::from_iter(questions));
    let result = |(source, ((text, warnings), answer)): (&Source, (_, Option<Result<String>>))| {
        Ok(Formatted { text: strings::put_back(&source.text, answer.unwrap_or(Ok(text))?), warnings })
    };
    sources.iter().zip(laid_out.into_iter().zip(answers)).map(result).collect()
}

fn lay_out_pipelines(sources: &[Source], rustfmt: &Rustfmt) -> Vec<(String, Vec<Warning>)> {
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
