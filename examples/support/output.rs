//! Results go to standard output, and a failure to standard error as one line.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};
use std::process::ExitCode;

use super::Outcome;

/// A closed pipe is no failure: the reader, such as `head`, has all that it wants.
pub fn print_lines<T: Display>(lines: impl IntoIterator<Item = T>) -> Outcome<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    match lines.into_iter().try_for_each(|line| writeln!(output, "{line}")).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("standard output: {error}").into()),
        _ => Ok(()),
    }
}

pub fn exit(outcome: Outcome<()>) -> ExitCode {
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("{}: {error}", env!("CARGO_CRATE_NAME"));
    ExitCode::FAILURE
}
