//! Makes a program from a seed.
//!
//! The head, each step and the ending have dice of their own. So a step can be left out, and the others stay much as
//! they were.

mod arguments;
mod expressions;
mod operations;
mod spellings;
mod stages;
mod statements;
mod surroundings;
mod table;
mod types;

use fastrand::Rng;

pub use self::spellings::Spellings;
use self::spellings::{fill, two};
use self::stages::Ending;

/// The source of a module whose names the programs use.
pub const SUPPORT: &str = include_str!("../../support/support.rs");

/// The stages after which a rule can apply.
const REWRITTEN: [&str; 7] = ["sort", "group_by", "chunk", "window", "runs", "split_", "reverse"];

/// Statements that run one pipeline, for a function that returns an `Option`.
#[derive(Clone)]
pub struct Program {
    /// What it was made from.
    pub seed: u64,
    /// The statements.
    pub body: Spellings,
    pub(crate) may_be_rewritten: bool,
    pub(crate) has_key_that_may_borrow: bool,
    steps: Vec<u64>,
    /// The place among the table's operations of the last stage, unless the dice choose that.
    operation: Option<usize>,
}

impl Program {
    /// The same seed always gives the same program.
    pub fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(!seed);
        Self::of_steps(seed, (0..rng.u32(1..=3)).map(|_| rng.u64(..)).collect(), None)
    }

    /// One short program for each operation of the table, which is its last stage.
    pub fn of_each_operation() -> Vec<Self> {
        (0..operations::operations().len()).map(|index| Self::of_steps(index as u64, Vec::new(), Some(index))).collect()
    }

    /// The programs that lack one step.
    pub(crate) fn smaller(&self) -> Vec<Self> {
        let without = |index: usize| {
            Self::of_steps(self.seed, [&self.steps[..index], &self.steps[index + 1..]].concat(), self.operation)
        };
        (0..self.steps.len()).map(without).collect()
    }

    fn of_steps(seed: u64, steps: Vec<u64>, operation: Option<usize>) -> Self {
        let mut dice = Dice(Rng::with_seed(seed));
        let (job, (mut pipeline, mut of)) = dice.head();
        let mut item_types = String::new();
        for (index, step) in steps.iter().enumerate() {
            let (mut stages, next) = Dice(Rng::with_seed(*step)).step(&of);
            if stages.plain.contains("item.of(") {
                stages.plain = stages.plain.replace("item.of(", &format!("item{index}.of("));
                stages.plain = stages.plain.replace("item.lend(", &format!("item{index}.lend("));
                item_types += &format!("let item{index} = ItemType::new();\n");
            }
            (pipeline, of) = (pipeline.then(&stages), next);
        }
        // The manual's limits say how these capture in a pipeline that stays lazy.
        let may_stay_lazy =
            |pipeline: &Spellings| !["both(", "either(", "trail."].iter().any(|form| pipeline.piped.contains(form));
        let mut endings = Dice(dice.0.fork());
        let (pipeline, is_lazy) = loop {
            let Ending { stages, is_lazy } = endings.ending(&of, operation);
            let whole = stages.iter().fold(pipeline.clone(), Spellings::then);
            if !is_lazy || may_stay_lazy(&whole) {
                break (whole, is_lazy);
            }
        };
        let report = if is_lazy { "Lazy(#0).report();" } else { "report(#0);" };
        let pipeline = two("pipe!(#0)", "#0").filled(&[&pipeline]);
        let mut statement = two(report, format!("{item_types}{report}")).filled(&[&pipeline]);
        if pipeline.piped.contains(".await") {
            statement = fill("waited(async { #0 Some(()) })?;", &[&statement]);
        }
        let may_be_rewritten = REWRITTEN.iter().any(|name| pipeline.piped.contains(name));
        let has_key_that_may_borrow = pipeline.piped.contains(", noted_key(");
        Self {
            seed,
            body: dice.surround(&job, &statement),
            may_be_rewritten,
            has_key_that_may_borrow,
            steps,
            operation,
        }
    }
}

/// Every choice of the generator is a method of this.
struct Dice(Rng);

impl Dice {
    /// It draws a `u32`, so that a seed means the same on every platform.
    fn below(&mut self, limit: usize) -> usize {
        self.0.u32(..limit as u32) as usize
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.0.f64() < probability
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn pick_any<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        (!choices.is_empty()).then(|| self.pick(choices))
    }
}
