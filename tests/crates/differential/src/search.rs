//! Runs programs in batches, and makes those that differ smaller.

use std::fmt::{self, Display, Formatter};
use std::ops::Range;

use crate::compare::difference;
use crate::compiler::{Compiler, Outcome};
use crate::generate::Program;

/// Larger batches save little more of the compiler's start, and take more memory.
const BATCH: usize = 150;

/// What a search has seen.
#[derive(Default)]
pub struct Findings {
    /// The programs whose plain spelling ran to its end.
    pub finished: usize,
    /// Those whose plain spelling panicked.
    pub panicked: usize,
    /// Those whose plain spelling does not compile.
    pub refused: usize,
    /// Those, of all three kinds, whose spellings differ.
    pub faults: Vec<Fault>,
}

/// A program whose spellings differ.
#[derive(Clone)]
pub struct Fault {
    program: Program,
    difference: String,
}

/// Compares the program of each seed.
pub fn search(compiler: &Compiler, seeds: Range<u64>) -> Findings {
    let mut findings = Findings::default();
    for batch in Vec::from_iter(seeds.map(Program::new)).chunks(BATCH) {
        findings.add(compiler, batch);
    }
    findings
}

impl Findings {
    fn add(&mut self, compiler: &Compiler, programs: &[Program]) {
        let bodies = Vec::from_iter(programs.iter().flat_map(|program| [&*program.body.piped, &*program.body.plain]));
        for (program, outcomes) in programs.iter().zip(compiler.run(&bodies).chunks(2)) {
            let (piped, plain) = (&outcomes[0], &outcomes[1]);
            match plain {
                Outcome::Refused(_) => self.refused += 1,
                _ if plain.has_panicked() => self.panicked += 1,
                Outcome::Ran(_) => self.finished += 1,
            }
            let fault = |difference| Fault { program: program.clone(), difference };
            self.faults.extend(difference(program, piped, plain).map(fault));
        }
    }
}

impl Fault {
    /// Leaves out one step after another, for as long as the spellings still differ.
    pub fn smallest(&self, compiler: &Compiler) -> Self {
        let mut findings = Findings::default();
        findings.add(compiler, &self.program.smaller());
        findings.faults.first().map_or_else(|| self.clone(), |smaller| smaller.smallest(compiler))
    }
}

impl Display for Fault {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self { program: Program { seed, body, .. }, difference } = self;
        write!(formatter, "// Seed {seed}: {difference}\n{}\n// Its plain spelling:\n{}", body.piped, body.plain)
    }
}

impl Display for Findings {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self { finished, panicked, refused, faults } = self;
        let seeds = Vec::from_iter(faults.iter().map(|fault| fault.program.seed));
        write!(formatter, "{finished} finished, {panicked} panicked, {refused} did not compile; ")?;
        write!(formatter, "{} differ: {seeds:?}", faults.len())
    }
}
