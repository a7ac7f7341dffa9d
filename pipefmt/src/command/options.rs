//! The command lines, which follow those of `rustfmt` and `cargo fmt`.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, ColorChoice, Parser, ValueEnum};

const EDITIONS: [&str; 4] = ["2015", "2018", "2021", "2024"];

/// Formats Rust as rustfmt does, pipelines included
#[derive(Parser)]
#[command(name = "pipefmt", version, args_override_self = true)]
pub struct Pipefmt {
    /// Files to format, with their modules. With none, standard input is formatted to standard output
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Args)]
pub struct Options {
    /// Write nothing. Print a diff and exit with 1 if anything needs formatting
    #[arg(long)]
    pub check: bool,
    /// Where the result goes
    #[arg(long, conflicts_with = "check")]
    pub emit: Option<Emit>,
    /// Keep the old text of each changed file, with the extension `bk`
    #[arg(long)]
    pub backup: bool,
    /// The edition of the code [default: that of the package around it]
    #[arg(long, value_parser = EDITIONS)]
    pub edition: Option<String>,
    /// The edition of the style guide
    #[arg(long, value_name = "EDITION", value_parser = EDITIONS)]
    style_edition: Option<String>,
    /// The rustfmt.toml to use, or its folder
    #[arg(long, value_name = "PATH")]
    pub config_path: Option<PathBuf>,
    /// Settings that take priority over rustfmt.toml
    #[arg(long, value_name = "KEY=VALUE,...")]
    config: Vec<String>,
    /// Whether to colour the diff
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
    /// Print the names of the files that need formatting, and no diff
    #[arg(short = 'l', long)]
    pub files_with_diff: bool,
    /// Print the name of every file
    #[arg(short, long, conflicts_with = "quiet")]
    pub verbose: bool,
    /// Print less
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Emit {
    Files,
    Stdout,
}

impl Options {
    /// The options that are rustfmt's to act on, for code whose package has this edition.
    pub fn for_rustfmt(&self, package_edition: Option<&str>) -> Vec<OsString> {
        let given = [
            ("--edition", self.edition.as_deref().or(package_edition).map(OsString::from)),
            ("--style-edition", self.style_edition.as_ref().map(OsString::from)),
            ("--config-path", self.config_path.as_ref().map(OsString::from)),
            ("--config", (!self.config.is_empty()).then(|| self.config.join(",").into())),
        ];
        given.into_iter().filter_map(|(name, value)| Some([name.into(), value?])).flatten().collect()
    }
}

/// Formats the files of a package or a workspace as `cargo fmt` does, pipelines included
#[derive(Parser)]
#[command(name = "cargo-pipefmt", bin_name = "cargo pipefmt", version)]
pub struct CargoPipefmt {
    #[command(flatten)]
    pub selection: Selection,
    /// Write nothing. Print a diff and exit with 1 if anything needs formatting
    #[arg(long)]
    check: bool,
    /// With `short`, print the names of the files that need formatting, and no diff
    #[arg(long, value_name = "FORMAT", value_parser = ["human", "short"])]
    message_format: Option<String>,
    /// Print the name of every file
    #[arg(short, long)]
    verbose: bool,
    /// Print nothing on standard output
    #[arg(short, long)]
    pub quiet: bool,
    /// Options of `pipefmt`, which are those of rustfmt
    #[arg(last = true, value_name = "OPTIONS")]
    passed_on: Vec<OsString>,
}

#[derive(Args)]
pub struct Selection {
    /// The packages to format
    #[arg(short, long = "package", value_name = "PACKAGE", num_args = 1..)]
    pub packages: Vec<String>,
    /// The Cargo.toml of the package or workspace
    #[arg(long, value_name = "PATH")]
    pub manifest_path: Option<PathBuf>,
    /// Format all packages, and those that they depend on by path
    #[arg(long)]
    pub all: bool,
}

impl CargoPipefmt {
    /// The command line of `pipefmt` that this one implies.
    pub fn implied(&self) -> Pipefmt {
        let is_short = self.message_format.as_deref() == Some("short");
        let flags = [(self.check, "--check"), (is_short, "-l"), (self.verbose, "-v")];
        let flags = flags.into_iter().filter_map(|(is_set, flag)| is_set.then_some(flag));
        let own = ["cargo pipefmt --"].into_iter().chain(flags).map(OsString::from);
        Pipefmt::parse_from(own.chain(self.passed_on.iter().cloned()))
    }
}
