//! Asks rustfmt which files make up a crate, so that `#[path]`, `cfg_if!`, `#![rustfmt::skip]` and `ignore` mean here
//! what they mean there. With `--check -l -v` it writes nothing, and prints for each root:
//!
//! ```text
//! Using rustfmt config file /shop/rustfmt.toml for /shop/src/main.rs
//! Formatting /shop/src/main.rs
//! Formatting /shop/src/sales.rs
//! /shop/src/sales.rs
//! Spent 0.001 secs in the parsing phase, and 0.002 secs in the formatting phase
//! ```

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use rayon::prelude::*;

use super::{Rustfmt, Settings, run, shares};
use crate::syntax::invocations::crate_wide_skips;
use crate::syntax::tokens::lex;

pub struct Module {
    pub path: PathBuf,
    pub settings: Settings,
    pub satisfies_rustfmt: bool,
}

#[derive(Default)]
pub struct Survey {
    /// A crate that does not parse has none.
    pub modules: Vec<Module>,
    /// rustfmt's errors and warnings.
    pub messages: String,
    pub has_failed: bool,
}

impl Rustfmt {
    /// The roots' paths must be canonical, as those that rustfmt prints are.
    pub fn survey(&self, roots: &[PathBuf]) -> Result<Vec<Survey>> {
        shares(roots).map(|roots| self.survey_in_one_run(roots)).collect()
    }

    fn survey_in_one_run(&self, roots: &[PathBuf]) -> Result<Survey> {
        let output = run(self.command().args(["--check", "-l", "-v"]).args(roots), "")?;
        let (listing, messages) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
        // The status alone does not tell an error from a file that needs formatting.
        let has_error = messages.lines().any(starts_error);
        ensure!(output.status.success() || has_error || !listing.is_empty(), "rustfmt failed ({})", output.status);

        let lines = Vec::from_iter(listing.lines());
        let crates = lines.split(|line| line.starts_with("Spent "));
        let modules = crates.flat_map(|lines| self.modules_of_crate(lines, roots)).collect();
        Ok(Survey { modules, messages: messages.into_owned(), has_failed: has_error && !output.status.success() })
    }

    fn modules_of_crate(&self, lines: &[&str], roots: &[PathBuf]) -> Vec<Module> {
        let paths = Vec::from_iter(lines.iter().filter_map(|line| line.strip_prefix("Formatting ")).map(Path::new));
        let own_roots = Vec::from_iter(roots.iter().map(PathBuf::as_path).filter(|root| paths.contains(root)));
        let inherited = String::from_iter(own_roots.iter().filter_map(|root| skips_of(root)));
        // Earlier lines of this kind are left over from crates that did not parse.
        let config_file = lines.iter().rev().find_map(|line| {
            let rest = line.strip_prefix("Using rustfmt config file ")?;
            let mut candidates =
                roots.iter().filter(|root| own_roots.is_empty() || own_roots.contains(&root.as_path()));
            candidates.find_map(|root| rest.strip_suffix(&format!(" for {}", root.display())))
        });
        let unformatted = lines.iter().map(|line| line.trim_start_matches("Incorrect newline style in "));
        let unformatted = BTreeSet::from_iter(unformatted.map(Path::new));

        let modules = paths.into_iter().map(|path| Module {
            path: path.into(),
            settings: Settings {
                arguments: self.settings.arguments.clone(),
                config_file: config_file.map(PathBuf::from),
                inherited: if own_roots.contains(&path) { String::new() } else { inherited.clone() },
            },
            satisfies_rustfmt: !unformatted.contains(path),
        });
        modules.collect()
    }
}

/// An error may start with any word. The excerpt under a warning has none at the start of a line.
fn starts_error(line: &str) -> bool {
    let is_harmless = |word| line.to_lowercase().starts_with(word);
    line.starts_with(char::is_alphabetic) && !["warning", "note:", "help:"].into_iter().any(is_harmless)
}

fn skips_of(root: &Path) -> Option<String> {
    let text = fs::read_to_string(root).ok().filter(|text| text.contains("rustfmt"))?;
    Some(crate_wide_skips(&lex(text.trim_start_matches('\u{feff}'))?))
}
