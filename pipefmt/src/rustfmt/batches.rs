//! Formats many texts with few processes, as files in a temporary folder.

use std::fs;

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;

use super::{Rustfmt, run, shares, succeeded};

/// Follows the inherited attributes, so that they can be cut off however rustfmt lays them out.
const END_OF_INHERITED: &str = "// pipefmt";

impl Rustfmt {
    /// An answer in the place of each text.
    pub fn format_each(&self, texts: &[Option<&str>]) -> Vec<Option<Result<String>>> {
        let inputs = Vec::from_iter(texts.iter().flatten().map(|text| self.with_inherited(text)));
        let outputs: Vec<_> = shares(&inputs).flat_map_iter(|batch| self.format_batch(batch)).collect();
        let mut answers = outputs.into_iter().map(|output| self.without_inherited(output?));
        texts.iter().map(|text| text.and_then(|_| answers.next())).collect()
    }

    /// If the batch fails, each text is tried alone, to learn which is to blame.
    fn format_batch(&self, batch: &[String]) -> Vec<Result<String>> {
        match (batch.len() > 1).then(|| self.format_as_files(batch)) {
            Some(Ok(outputs)) => outputs.into_iter().map(Ok).collect(),
            _ => batch.par_iter().map(|input| self.format_as_input(input)).collect(),
        }
    }

    /// rustfmt prints each file under its path, which is random and so is in none of them.
    fn format_as_files(&self, inputs: &[String]) -> Result<Vec<String>> {
        let temporary = tempfile::tempdir()?;
        let folder = temporary.path().canonicalize()?;
        let paths = Vec::from_iter((0..inputs.len()).map(|index| folder.join(format!("{index}.rs"))));
        paths.iter().zip(inputs).try_for_each(|(path, input)| fs::write(path, input))?;

        // `skip_children` is unstable. Without it a text that declares a module fails the batch, which only costs time.
        let options = ["--emit", "stdout", "--config", "skip_children=true"];
        let printed = succeeded(run(self.command().args(options).args(&paths), "")?)?;
        let files = Vec::from_iter(printed.split(&*folder.to_string_lossy()).skip(1));
        ensure!(files.len() == inputs.len(), "rustfmt printed other files than it was given");
        files.iter().map(|file| Ok(file.split_once(":\n\n").context("a file has no heading")?.1.to_owned())).collect()
    }

    fn format_as_input(&self, input: &str) -> Result<String> {
        let output = succeeded(run(&mut self.command(), input)?)?;
        ensure!(!output.trim().is_empty() || input.trim().is_empty(), "rustfmt printed nothing");
        Ok(output)
    }

    fn with_inherited(&self, text: &str) -> String {
        match self.settings.inherited.as_str() {
            "" => text.to_owned(),
            attributes => format!("{attributes}\n{END_OF_INHERITED}\n\n{text}"),
        }
    }

    fn without_inherited(&self, output: String) -> Result<String> {
        if self.settings.inherited.is_empty() {
            return Ok(output);
        }
        let (_, text) = output.split_once(END_OF_INHERITED).context("rustfmt dropped a comment")?;
        Ok(if text.trim().is_empty() { text } else { text.trim_start_matches(['\r', '\n']) }.to_owned())
    }
}
