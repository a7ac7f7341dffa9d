//! Runs the user's rustfmt. It never gets to write one of the user's files.

mod batches;
mod modules;

use std::env;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::OnceLock;
use std::thread;

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;

pub use self::modules::{Module, Survey};
use crate::syntax::invocations::skips_pipe;
use crate::syntax::tokens::lex;

/// Starting rustfmt takes about as long as formatting this many files.
const SMALLEST_SHARE: usize = 16;

/// Everything that decides how rustfmt formats a text.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Settings {
    /// The edition, and the options from the command line.
    pub arguments: Vec<OsString>,
    /// Without one, rustfmt takes the file that `arguments` name, or else looks from the current folder up.
    pub config_file: Option<PathBuf>,
    /// The `#![rustfmt::skip::…]` attributes that the text inherits from the root of its crate.
    pub inherited: String,
}

/// The settings `max_width` and `tab_spaces`.
#[derive(Clone, Copy)]
pub struct Widths {
    pub line: usize,
    pub indent: usize,
}

pub struct Rustfmt {
    settings: Settings,
    config: OnceLock<String>,
}

impl Rustfmt {
    pub fn new(settings: Settings) -> Self {
        Self { settings, config: OnceLock::new() }
    }

    pub fn skips_pipe(&self) -> bool {
        lex(&self.settings.inherited).unwrap_or_default().iter().any(skips_pipe)
    }

    /// Whether `newline_style` is left to each file.
    pub fn keeps_line_ends(&self) -> Result<bool> {
        Ok(self.config()?.contains("newline_style = \"Auto\""))
    }

    /// `None` if rustfmt fails, as it then will for every text.
    pub fn widths(&self) -> Option<Widths> {
        let config = self.config().ok()?;
        let number = |prefix| config.lines().find_map(|line| line.strip_prefix(prefix))?.parse().ok();
        Some(Widths { line: number("max_width = ")?, indent: number("tab_spaces = ")? })
    }

    /// Few texts need it, and it costs a process.
    fn config(&self) -> Result<&str> {
        if let Some(known) = self.config.get() {
            return Ok(known);
        }
        let config = succeeded(run(self.command().args(["--print-config", "current", "./any.rs"]), "")?)?;
        Ok(self.config.get_or_init(|| config))
    }

    fn command(&self) -> Command {
        let mut command = Command::new(program());
        command.args(["--color", "never"]).args(&self.settings.arguments);
        if let Some(file) = &self.settings.config_file {
            command.arg("--config-path").arg(file);
        }
        command
    }
}

/// `RUSTFMT=pipefmt cargo fmt` must not make this program run itself.
fn program() -> OsString {
    let is_other = |program: &OsString| Path::new(program).file_stem().is_some_and(|name| name != "pipefmt");
    env::var_os("RUSTFMT").filter(is_other).unwrap_or_else(|| "rustfmt".into())
}

fn run(command: &mut Command, input: &str) -> Result<Output> {
    let started = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = started.with_context(|| {
        format!("cannot run `{}` (install it with `rustup component add rustfmt`, or set RUSTFMT)", program().display())
    })?;
    let stdin = child.stdin.take();
    thread::scope(|scope| {
        // If rustfmt stops reading, its own message says why.
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input.as_bytes())));
        Ok(child.wait_with_output()?)
    })
}

/// What rustfmt printed, or its complaint. After an "internal" error, such as space at the end of a line that it gave
/// up on, the rest is still formatted.
fn succeeded(output: Output) -> Result<String> {
    let complaint = String::from_utf8_lossy(&output.stderr);
    let errors = Vec::from_iter(complaint.lines().filter(|line| line.to_lowercase().starts_with("error")));
    let has_formatted = output.status.code() == Some(1)
        && !errors.is_empty()
        && errors.iter().all(|error| error.starts_with("error[internal]"));
    ensure!(output.status.success() || has_formatted, "rustfmt failed ({})\n{}", output.status, complaint.trim_end());
    String::from_utf8(output.stdout).context("rustfmt printed something that is not UTF-8")
}

/// Shares `items` evenly among the cores.
fn shares<T: Sync>(items: &[T]) -> impl IndexedParallelIterator<Item = &[T]> {
    items.par_chunks(items.len().div_ceil(rayon::current_num_threads()).max(SMALLEST_SHARE))
}
