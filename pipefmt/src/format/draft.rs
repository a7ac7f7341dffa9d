//! A text whose pipelines are being laid out.
//!
//! Each round shows rustfmt every pipeline in its next disguise. If all come out well, they are restored and the draft
//! is done. Otherwise those that did not move on to another disguise, or to none, and there is another round.

use std::ops::Range;

use super::pipeline::{Pipeline, pipelines};
use crate::disguise::{Disguised, Outcome};

const ALTERED: &str = "rustfmt would change more than its layout";

/// A pipeline that was left alone.
pub struct Warning {
    /// Where it starts in the text that was read.
    pub offset: usize,
    pub reason: String,
}

pub struct Layout {
    pub text: String,
    pub warnings: Vec<Warning>,
}

pub struct Draft<'a> {
    source: &'a str,
    pipelines: Vec<Pipeline<'a>>,
    restored: Option<String>,
    warnings: Vec<Warning>,
}

impl<'a> Draft<'a> {
    pub fn new(source: &'a str) -> Self {
        let mut draft = Self { source, pipelines: pipelines(source), restored: None, warnings: Vec::new() };
        (0..draft.pipelines.len()).for_each(|index| draft.check_syntax(index));
        draft
    }

    /// The most pipelines that are one inside another.
    pub fn depth(&self) -> usize {
        let depths = self.pipelines.iter().scan(Vec::<&Range<usize>>::new(), |around, pipeline| {
            around.retain(|outer| outer.contains(&pipeline.span.start));
            around.push(&pipeline.span);
            Some(around.len())
        });
        depths.max().unwrap_or(0)
    }

    /// What rustfmt has to format next, unless the draft is done.
    pub fn question(&self) -> Option<String> {
        (self.restored.is_none() && !self.in_disguise().is_empty()).then(|| self.disguised().text)
    }

    /// Takes what rustfmt made of the question, or `None` if it failed.
    pub fn answer(&mut self, formatted: Option<&str>) {
        let Some(formatted) = formatted else {
            return self.in_disguise().into_iter().for_each(|index| self.leave(index, "rustfmt cannot format it"));
        };
        let outcomes = self.disguised().outcomes(formatted);
        let failures = self.failures(&outcomes);
        if failures.is_empty() {
            return self.accept(Disguised::restore(formatted, outcomes));
        }
        for (index, is_altered) in failures {
            if is_altered {
                self.leave(index, ALTERED);
            } else {
                self.pipelines[index].disguises.pop_front();
                self.check_syntax(index);
            }
        }
    }

    pub fn finish(self) -> Layout {
        Layout { text: self.restored.unwrap_or_else(|| self.source.to_owned()), warnings: self.warnings }
    }

    fn in_disguise(&self) -> Vec<usize> {
        (0..self.pipelines.len()).filter(|index| !self.pipelines[*index].disguises.is_empty()).collect()
    }

    fn disguised(&self) -> Disguised<'_> {
        let disguises = Vec::from_iter(self.pipelines.iter().filter_map(|pipeline| pipeline.disguises.front()));
        Disguised::new(self.source, &disguises)
    }

    /// The pipelines that came out badly, and whether each was altered. One inside another such gets a second chance,
    /// since it will stand in another column.
    fn failures(&self, outcomes: &[Outcome]) -> Vec<(usize, bool)> {
        let (mut failures, mut last_failure) = (Vec::new(), Range::default());
        for (index, outcome) in self.in_disguise().into_iter().zip(outcomes) {
            let Pipeline { span, disguises, .. } = &self.pipelines[index];
            let is_good = matches!(outcome, Outcome::Formatted { is_one_line, .. }
                if *is_one_line || !disguises[0].must_fit_one_line);
            if !is_good && !last_failure.contains(&span.start) {
                failures.push((index, matches!(outcome, Outcome::Altered)));
                last_failure = span.clone();
            }
        }
        failures
    }

    /// Keeps `restored` only if every pipeline in it is still the one that was read.
    fn accept(&mut self, restored: String) {
        let altered = if restored == self.source { Vec::new() } else { self.altered_in(&restored) };
        self.restored = altered.is_empty().then_some(restored);
        altered.into_iter().for_each(|index| self.leave(index, ALTERED));
    }

    fn altered_in(&self, restored: &str) -> Vec<usize> {
        let found = pipelines(restored);
        let is_intact =
            |index: usize| found.len() == self.pipelines.len() && self.pipelines[index].is_same_as(&found[index]);
        self.in_disguise().into_iter().filter(|index| !is_intact(*index)).collect()
    }

    fn check_syntax(&mut self, index: usize) {
        match self.pipelines[index].syntax_error(self.source) {
            Some(_) if self.pipelines[index].is_template => self.pipelines[index].disguises.clear(),
            Some(error) => self.leave(index, &format!("it does not parse: {error}")),
            None => {}
        }
    }

    fn leave(&mut self, index: usize, reason: &str) {
        let pipeline = &mut self.pipelines[index];
        pipeline.disguises.clear();
        self.warnings.push(Warning { offset: pipeline.span.start, reason: reason.to_owned() });
    }
}
