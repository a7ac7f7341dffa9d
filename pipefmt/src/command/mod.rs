//! The two programs.

mod diff;
mod options;
mod packages;
mod replace;
mod run;

use std::env;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use self::options::{CargoPipefmt, Options, Pipefmt};
use self::packages::{Editions, Root, selected_roots};
use self::run::Run;

/// Runs `pipefmt` with the arguments of this process.
pub fn pipefmt() -> ExitCode {
    let Pipefmt { files, options } = match Pipefmt::try_parse() {
        Ok(command) => command,
        Err(message) => {
            // rustfmt exits with 1 on a bad command line, and `cargo fmt` with 2.
            _ = message.print();
            return ExitCode::from(u8::from(message.use_stderr()));
        }
    };
    exit_code(&options, |run| if files.is_empty() { run.standard_input() } else { run.crates(roots(files, &options)) })
}

/// Runs `cargo pipefmt` with the arguments of this process.
pub fn cargo_pipefmt() -> ExitCode {
    // Cargo passes the name of the subcommand first.
    let arguments = env::args_os().enumerate().filter(|(index, argument)| *index != 1 || argument != "pipefmt");
    let command = CargoPipefmt::parse_from(arguments.map(|(_, argument)| argument));
    let Pipefmt { files, options } = command.implied();
    exit_code(&options, |run| {
        if command.quiet {
            run.silence();
        }
        run.crates(selected_roots(&command.selection)?.into_iter().chain(roots(files, &options)).collect())
    })
}

fn roots(files: Vec<PathBuf>, options: &Options) -> Vec<Root> {
    let mut editions = Editions::default();
    let mut edition_of = |path: &PathBuf| if options.edition.is_none() { editions.around(path) } else { None };
    files.into_iter().map(|path| Root { edition: edition_of(&path), path }).collect()
}

fn exit_code(options: &Options, work: impl FnOnce(&mut Run) -> Result<()>) -> ExitCode {
    let mut run = Run::new(options);
    if let Err(error) = work(&mut run) {
        run.fail(error);
    }
    ExitCode::from(u8::from(run.has_failed))
}
