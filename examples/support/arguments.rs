//! A command line, checked against the usage text of its program.

use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::path::PathBuf;
use std::str::FromStr;

use collection_core::prelude::*;
use lexopt::{Arg, Parser, RawArgs};

use super::{Outcome, print_lines};

/// The values given, each under its name in the usage text: `FILE`, `--encoding`.
pub struct Arguments(Vec<(String, OsString)>);

impl Arguments {
    /// Reads the command line. The first line of `usage` lists the options, which all take a value.
    pub fn parse(usage: &str, operands: &[&str]) -> Outcome<Self> {
        let synopsis = usage.lines().next().unwrap_or_default();
        let is_known = |option: &str| synopsis.contains(&format!("[--{option} "));
        let refusal = |argument: Arg| format!("{}; {synopsis}", argument.unexpected());
        let mut operands = operands.iter();
        let mut given = Vec::new();
        let mut parser = Parser::from_env();
        while let Some(argument) = next_argument(&mut parser)? {
            given.push(match argument {
                Arg::Short('h') | Arg::Long("help") => {
                    print_lines([usage])?;
                    std::process::exit(0);
                }
                Arg::Long(option) if is_known(option) => (format!("--{option}"), parser.value()?),
                Arg::Value(value) => match operands.next() {
                    Some(name) => (name.to_string(), value),
                    None => return Err(refusal(Arg::Value(value)).into()),
                },
                other => return Err(refusal(other).into()),
            });
        }
        Ok(Self(given))
    }

    pub fn path(&self, name: &str) -> Option<PathBuf> {
        pipe!(self.raw(name) |> last |> .map(PathBuf::from))
    }

    /// The value of `name`, the last if there are several.
    pub fn get<T: FromStr<Err: Display>>(&self, name: &str) -> Outcome<Option<T>> {
        Ok(self.all(name)?.pop())
    }

    pub fn whole_number<T: FromStr<Err: Display>>(&self, name: &str) -> Outcome<Option<T>> {
        self.get(name).map_err(|error| format!("{error}; it must be a whole number").into())
    }

    pub fn all<T: FromStr<Err: Display>>(&self, name: &str) -> Outcome<Vec<T>> {
        let parse = |value: &OsString| {
            value.to_string_lossy().parse().map_err(|error| format!("bad {name} {value:?}: {error}").into())
        };
        self.raw(name).map(parse).collect()
    }

    fn raw(&self, name: &str) -> impl Iterator<Item = &OsString> {
        self.0.iter().filter_map(move |(given, value)| (given == name).then_some(value))
    }
}

/// A negative number is an operand, so that it is refused as a bad number and not as an unknown option.
fn next_argument(parser: &mut Parser) -> Result<Option<Arg<'_>>, lexopt::Error> {
    let is_number = |word: &OsStr| word.to_string_lossy().parse::<f64>().is_ok();
    match parser.try_raw_args().and_then(|mut words| words.next_if(is_number)) {
        Some(number) => Ok(Some(Arg::Value(number))),
        None => parser.next(),
    }
}
