//! One run: formats files or standard input, and writes or compares the results.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};
use std::iter::zip;
use std::path::{Path, PathBuf};
use std::{env, fs, slice};

use anstream::AutoStream;
use anyhow::{Context, Error, Result, ensure};
use clap::ColorChoice;
use rayon::prelude::*;

use super::diff::write_diff;
use super::options::{Emit, Options};
use super::packages::{Editions, Root};
use super::replace::replace;
use crate::format::{Formatted, Source, Warning, format_all};
use crate::rustfmt::{Module, Rustfmt, Settings, Survey};

pub struct Run<'a> {
    options: &'a Options,
    /// For names and diffs. Formatted code goes straight to standard output.
    report: Box<dyn Write>,
    /// Whether there was an error, or a difference under `--check`.
    pub has_failed: bool,
}

impl<'a> Run<'a> {
    pub fn new(options: &'a Options) -> Self {
        let report = match options.color {
            ColorChoice::Auto => AutoStream::auto(io::stdout()),
            ColorChoice::Always => AutoStream::always(io::stdout()),
            ColorChoice::Never => AutoStream::never(io::stdout()),
        };
        Self { options, report: Box::new(report), has_failed: false }
    }

    pub fn silence(&mut self) {
        self.report = Box::new(io::sink());
    }

    pub fn fail(&mut self, error: Error) {
        self.has_failed = true;
        // Whoever closed the pipe has read enough.
        if error.downcast_ref::<io::Error>().is_none_or(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            eprintln!("error: {error:#}");
        }
    }

    pub fn standard_input(&mut self) -> Result<()> {
        ensure!(self.options.emit != Some(Emit::Files), "`--emit files` needs a file");
        let text = io::read_to_string(io::stdin()).context("cannot read standard input")?;
        let edition =
            if self.options.edition.is_none() { Editions::default().around(&env::current_dir()?) } else { None };
        let rustfmt = Rustfmt::new(Settings { arguments: self.options.for_rustfmt(edition), ..Settings::default() });
        let source = Source { text, satisfies_rustfmt: false };
        for formatted in format_all(slice::from_ref(&source), &rustfmt) {
            let formatted = formatted?;
            self.report("<stdin>", &source.text, &formatted)?;
            if !self.options.check {
                io::stdout().write_all(formatted.text.as_bytes())?;
            }
        }
        Ok(())
    }

    /// A file that fails does not stop the others.
    pub fn crates(&mut self, roots: Vec<Root>) -> Result<()> {
        // The temporary copies of files that have no rustfmt.toml must not find one near them.
        let no_config = tempfile::NamedTempFile::new().context("cannot create a temporary file")?;
        let mut groups = BTreeMap::<Settings, (Vec<PathBuf>, Vec<Source>)>::new();
        for (path, Module { mut settings, satisfies_rustfmt, .. }) in self.modules(roots)? {
            if self.options.config_path.is_none() {
                settings.config_file.get_or_insert_with(|| no_config.path().into());
            }
            match fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display())) {
                Ok(text) => groups.entry(settings).or_default().extend([(path, Source { text, satisfies_rustfmt })]),
                Err(error) => self.fail(error),
            }
        }
        let results = groups.par_iter().flat_map_iter(|(settings, (paths, sources))| {
            zip(paths, zip(sources, format_all(sources, &Rustfmt::new(settings.clone()))))
        });
        for (path, (source, formatted)) in results.collect::<BTreeMap<_, _>>() {
            if let Err(error) = formatted.and_then(|formatted| self.deliver(path, &source.text, &formatted)) {
                self.fail(error.context(format!("{} is left as it was", path.display())));
            }
        }
        Ok(())
    }

    /// By canonical path. As under `cargo fmt`, a root that is listed twice keeps its first edition, and a module of
    /// several crates takes the newest.
    fn modules(&mut self, roots: Vec<Root>) -> Result<BTreeMap<PathBuf, Module>> {
        let (mut by_edition, mut seen) = (BTreeMap::<_, Vec<_>>::new(), BTreeSet::new());
        for Root { path, edition } in roots {
            match path.canonicalize().with_context(|| format!("cannot read {}", path.display())) {
                Ok(path) if seen.insert(path.clone()) => by_edition.entry(edition).or_default().push(path),
                Ok(_) => {}
                Err(error) => self.fail(error),
            }
        }
        let options = self.options;
        let surveys = by_edition.par_iter().map(|(edition, roots)| {
            Rustfmt::new(Settings { arguments: options.for_rustfmt(*edition), ..Settings::default() }).survey(roots)
        });
        let surveys = surveys.collect::<Result<Vec<_>>>()?;
        let mut found = BTreeMap::new();
        for Survey { modules, messages, has_failed } in surveys.into_iter().flatten() {
            eprint!("{messages}");
            self.has_failed |= has_failed;
            for module in modules {
                found.insert(module.path.canonicalize()?, module);
            }
        }
        Ok(found)
    }

    fn deliver(&mut self, path: &Path, old: &str, formatted: &Formatted) -> Result<()> {
        let (name, new) = (path.display().to_string(), &formatted.text);
        if self.options.verbose {
            writeln!(self.report, "Formatting {name}")?;
        }
        self.report(&name, old, formatted)?;
        if self.options.emit == Some(Emit::Stdout) {
            let heading = if self.options.quiet { String::new() } else { format!("{name}:\n\n") };
            write!(io::stdout(), "{heading}{new}")?;
        } else if !self.options.check && old != new {
            if self.options.backup {
                fs::copy(path, path.with_extension("bk")).context("cannot make its backup")?;
            }
            replace(path, old, new)?;
        }
        Ok(())
    }

    fn report(&mut self, name: &str, old: &str, formatted: &Formatted) -> io::Result<()> {
        for Warning { line, column, reason } in &formatted.warnings {
            eprintln!("warning: {name}:{line}:{column}: this pipeline is left as it is, because {reason}");
        }
        if old == formatted.text {
            return Ok(());
        }
        self.has_failed |= self.options.check;
        match (self.options.files_with_diff, self.options.check) {
            (true, _) => writeln!(self.report, "{name}"),
            (false, true) => write_diff(&mut self.report, name, old, &formatted.text),
            (false, false) => Ok(()),
        }
    }
}
