//! The command line.

use std::path::PathBuf;

use lexopt::{Arg, Parser, ValueExt};

use crate::{Outcome, queries::QUERIES};

pub const USAGE: &str = "\
usage: tpch [--scale FACTOR] (QUERY... | --check | --speedup | --time | --export FOLDER)

  QUERY...         prints the rows of these queries, from 1 to 22, with an empty line between two queries
  --check          compares all 22 with the published answers, which are for scale 1
  --speedup        times queries 1 and 3 with `par`, on one thread and on two
  --time           reads a query's number from each line of standard input, and prints the milliseconds it took
  --export FOLDER  writes the tables and the benchmark's SQL, for another engine to run
  --scale FACTOR   the size of the tables, from 0.01 to 10 (1, which takes about 1 GB of memory)";

pub enum Job {
    Print(Vec<usize>),
    Check,
    Speedup,
    Time,
    Export(PathBuf),
    Help,
}

/// The job and the scale.
pub fn parse() -> Outcome<(Job, f64)> {
    let (mut jobs, mut numbers, mut scale) = (Vec::new(), Vec::new(), 1.0);
    let mut parser = Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Arg::Short('h') | Arg::Long("help") => return Ok((Job::Help, scale)),
            Arg::Long("check") => jobs.push(Job::Check),
            Arg::Long("speedup") => jobs.push(Job::Speedup),
            Arg::Long("time") => jobs.push(Job::Time),
            Arg::Long("export") => jobs.push(Job::Export(parser.value()?.into())),
            Arg::Long("scale") => scale = parser.value()?.parse()?,
            Arg::Value(number) => numbers.push(query_number(&number.string()?)?),
            other => return Err(other.unexpected().into()),
        }
    }
    jobs.extend((!numbers.is_empty()).then_some(Job::Print(numbers)));
    // The totals of query 1 fit their integers up to scale 50, and ten times the rows already take 7 GB.
    if !(0.01..=10.0).contains(&scale) {
        return Err(format!("--scale {scale} is not from 0.01 to 10").into());
    }
    match <[Job; 1]>::try_from(jobs) {
        Ok([Job::Check]) if scale != 1.0 => Err("answers are published only for scale 1".into()),
        Ok([job]) => Ok((job, scale)),
        Err(_) => Err("name some queries, or one other job; --help lists them".into()),
    }
}

pub fn query_number(text: &str) -> Outcome<usize> {
    let number = text.parse().ok().filter(|number| (1..=QUERIES.len()).contains(number));
    number.ok_or_else(|| format!("there is no query {text:?}; they go from 1 to {}", QUERIES.len()).into())
}
