//! Runs generated programs, and prints those whose runs differ.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use differential::{Bench, Compiler, Formatter, Program};
use lexopt::prelude::*;

const USAGE: &str = "usage: differential COUNT [FIRST_SEED [CHECKOUT]] [--release CHECKOUT]... [--unformatted] [--all]";

/// Making a case smaller takes several builds, and the first few usually show every cause.
const MOST_SHOWN: usize = 8;

#[derive(Default)]
struct Options {
    /// The count, and perhaps the first seed.
    numbers: Vec<u64>,
    checkout: Option<PathBuf>,
    releases: Vec<PathBuf>,
    /// Leaves out the run after `pipefmt`.
    is_unformatted: bool,
    /// Prints every fault as it was found.
    shows_all: bool,
}

fn main() -> ExitCode {
    match options().map_err(|error| format!("{error}\n{USAGE}").into()).and_then(run) {
        Ok(agree) => ExitCode::from(u8::from(!agree)),
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}

fn options() -> Result<Options, lexopt::Error> {
    let (mut options, mut parser) = (Options::default(), lexopt::Parser::from_env());
    while let Some(argument) = parser.next()? {
        match argument {
            Long("release") => options.releases.push(parser.value()?.into()),
            Long("unformatted") => options.is_unformatted = true,
            Long("all") => options.shows_all = true,
            Value(number) if options.numbers.len() < 2 => options.numbers.push(number.parse()?),
            Value(path) if options.checkout.is_none() => options.checkout = Some(path.into()),
            other => return Err(other.unexpected()),
        }
    }
    if options.numbers.is_empty() { Err("missing the number of programs".into()) } else { Ok(options) }
}

fn run(options: Options) -> Result<bool, Box<dyn std::error::Error>> {
    let own_checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    let (checkout, scratch) =
        (options.checkout.as_ref().unwrap_or(&own_checkout), own_checkout.join("target/differential"));
    let compiler = Compiler::new(checkout, &scratch)?;
    let formatter = (!options.is_unformatted).then(|| Formatter::new(checkout, &scratch)).transpose()?;
    let releases =
        options.releases.iter().map(|release| Compiler::new(release, &scratch)).collect::<Result<Vec<_>, _>>()?;
    let bench = Bench { compiler: &compiler, formatter: formatter.as_ref(), releases: &releases };

    let first = options.numbers.get(1).copied().unwrap_or(0);
    let findings = bench.search((first..first.saturating_add(options.numbers[0])).map(Program::new));
    if options.shows_all {
        findings.faults.iter().for_each(|fault| println!("{fault}\n"));
    } else {
        findings.faults.iter().take(MOST_SHOWN).for_each(|fault| println!("{}\n", fault.smallest(bench)));
    }
    println!("{findings}");
    Ok(findings.faults.is_empty())
}
