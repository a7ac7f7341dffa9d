//! Runs programs in batches, and makes those that differ smaller.

use std::fmt::{self, Display};
use std::ops::Range;

use rayon::prelude::*;

use crate::compare::{change_by_formatting, change_since_release, difference};
use crate::compiler::{Compiler, Outcome, Outcomes};
use crate::formatter::Formatter;
use crate::generate::Program;

/// Larger batches save little more of the compiler's start, and take more memory.
const BATCH: usize = 75;

/// What a program is run with. Its two spellings are always compared.
#[derive(Clone, Copy)]
pub struct Bench<'a> {
    /// Has the library that is being tested.
    pub compiler: &'a Compiler,
    /// With one, each program is run a third time, once it is formatted.
    pub formatter: Option<&'a Formatter>,
    /// Each has a released library, on which both spellings are run too.
    pub releases: &'a [Compiler],
}

/// What became of each program of a batch.
struct Runs<'a> {
    today: Vec<Outcomes>,
    formatted: Option<Vec<Result<Outcome, String>>>,
    released: Vec<(&'a Compiler, Vec<Outcomes>)>,
}

/// What a search has seen.
#[derive(Default)]
pub struct Findings {
    /// The programs whose plain spelling ran to its end.
    pub finished: usize,
    /// Those whose plain spelling panicked.
    pub panicked: usize,
    /// The error and the source of each plain spelling that does not compile.
    pub refused: Vec<String>,
    /// How many pipelines of a release ran, and so could be compared with today's.
    pub released: usize,
    /// Those, of all three kinds, whose runs differ.
    pub faults: Vec<Fault>,
}

/// A program whose runs differ.
#[derive(Clone)]
pub struct Fault {
    program: Program,
    difference: String,
}

/// Compares the two spellings of the program of each seed.
pub fn search(compiler: &Compiler, seeds: Range<u64>) -> Findings {
    Bench::from(compiler).search(seeds.map(Program::new))
}

impl<'a> From<&'a Compiler> for Bench<'a> {
    fn from(compiler: &'a Compiler) -> Self {
        Self { compiler, formatter: None, releases: &[] }
    }
}

impl Bench<'_> {
    /// Compares all the runs of each program.
    pub fn search(&self, programs: impl IntoIterator<Item = Program>) -> Findings {
        let mut findings = Findings::default();
        let programs = Vec::from_iter(programs);
        let runs: Vec<_> = programs.par_chunks(BATCH).map(|batch| (batch, self.run(batch))).collect();
        runs.into_iter().for_each(|(batch, runs)| findings.add(batch, runs));
        findings
    }

    fn run(&self, programs: &[Program]) -> Runs<'_> {
        Runs {
            today: self.compiler.run_both(programs),
            formatted: self.formatter.map(|formatter| self.run_formatted(formatter, programs)),
            released: self.releases.par_iter().map(|release| (release, release.run_both(programs))).collect(),
        }
    }

    fn run_formatted(&self, formatter: &Formatter, programs: &[Program]) -> Vec<Result<Outcome, String>> {
        let bodies = formatter.format(&Vec::from_iter(programs.iter().map(|program| &*program.body.piped)));
        let outcomes =
            self.compiler.run(&Vec::from_iter(bodies.iter().map(|body| body.as_deref().unwrap_or_default())));
        bodies.into_iter().zip(outcomes).map(|(body, outcome)| body.map(|_| outcome)).collect()
    }
}

impl Findings {
    fn add(&mut self, programs: &[Program], Runs { today, formatted, released }: Runs<'_>) {
        for (index, (program, today)) in programs.iter().zip(&today).enumerate() {
            let Outcomes { piped, plain } = today;
            match plain {
                Outcome::Refused(error) => self.refused.push(format!("// {error}\n{}", program.body.plain)),
                _ if plain.has_panicked() => self.panicked += 1,
                Outcome::Ran(_) => self.finished += 1,
            }
            self.released += released.iter().filter(|(_, then)| matches!(then[index].piped, Outcome::Ran(_))).count();
            let since = |(release, then): &(&Compiler, Vec<Outcomes>)| {
                Some(format!("since {}, {}", release.name(), change_since_release(program, &then[index], today)?))
            };
            let found = (released.iter().find_map(since))
                .or_else(|| difference(program, piped, plain))
                .or_else(|| change_by_formatting(piped, &formatted.as_ref()?[index]));
            self.faults.extend(found.map(|difference| Fault { program: program.clone(), difference }));
        }
    }
}

impl Fault {
    /// Leaves out one step after another, for as long as the runs still differ.
    pub fn smallest<'a>(&self, bench: impl Into<Bench<'a>>) -> Self {
        let (bench, mut smallest) = (bench.into(), self.clone());
        while let Some(smaller) = bench.search(smallest.program.smaller()).faults.into_iter().next() {
            smallest = smaller;
        }
        smallest
    }
}

impl Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { program: Program { seed, body, .. }, difference } = self;
        write!(formatter, "// Seed {seed}: {difference}\n{}\n// Its plain spelling:\n{}", body.piped, body.plain)
    }
}

impl Display for Findings {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { finished, panicked, refused, released, faults } = self;
        let seeds = Vec::from_iter(faults.iter().map(|fault| fault.program.seed));
        write!(formatter, "{finished} finished, {panicked} panicked, {} did not compile; ", refused.len())?;
        if *released > 0 {
            write!(formatter, "{released} runs on a release; ")?;
        }
        write!(formatter, "{} differ: {seeds:?}", faults.len())
    }
}
