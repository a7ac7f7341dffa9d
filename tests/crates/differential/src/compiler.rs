//! Compiles many function bodies as one program, and runs those that compile.

use std::path::{Path, PathBuf};
use std::process::{self, Command, Output};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, io};

use serde_json::Value;

use crate::generate::{Program, SUPPORT};

/// What became of one body.
#[derive(Debug, PartialEq)]
pub enum Outcome {
    /// It does not compile, and this is the first error.
    Refused(String),
    /// It ran, and this is its log.
    Ran(Vec<String>),
}

impl Outcome {
    pub(crate) fn has_panicked(&self) -> bool {
        matches!(self, Self::Ran(log) if log.iter().any(|line| line.starts_with("panic")))
    }
}

pub(crate) struct Outcomes {
    pub piped: Outcome,
    pub plain: Outcome,
}

/// A scratch package that depends on a checkout of the library.
pub struct Compiler {
    checkout: PathBuf,
    package: PathBuf,
    target: PathBuf,
}

impl Compiler {
    /// Builds the library in `scratch`, which several runs can share.
    pub fn new(checkout: &Path, scratch: &Path) -> io::Result<Self> {
        let library = checkout.join("collection-core").canonicalize().map_err(|error| {
            io::Error::new(error.kind(), format!("{} is not a checkout of the library: {error}", checkout.display()))
        })?;
        static MADE: AtomicUsize = AtomicUsize::new(0);
        let name = format!("batch{}_{}", process::id(), MADE.fetch_add(1, Ordering::Relaxed));
        let compiler =
            Self { checkout: checkout.to_owned(), package: scratch.join(&name), target: scratch.join("target") };
        let manifest = format!(
            "[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n\
             [profile.dev]\ndebug = false\nincremental = false\n\
             [dependencies]\ncollection-core = {{ path = {library:?}, default-features = false, features = ['rand'] }}\n"
        );
        fs::create_dir_all(compiler.package.join("src"))?;
        fs::write(compiler.package.join("Cargo.toml"), manifest)?;
        fs::copy(checkout.join("Cargo.lock"), compiler.package.join("Cargo.lock"))?;
        fs::write(compiler.package.join("src/support.rs"), SUPPORT)?;
        let built = compiler.build(&[]);
        if built.status.success() { Ok(compiler) } else { Err(io::Error::other(transcript(&built))) }
    }

    pub(crate) fn name(&self) -> impl std::fmt::Display {
        self.checkout.file_name().unwrap_or_default().display()
    }

    pub(crate) fn run_both(&self, programs: &[Program]) -> Vec<Outcomes> {
        let bodies = Vec::from_iter(programs.iter().flat_map(|program| [&*program.body.piped, &*program.body.plain]));
        let mut outcomes = self.run(&bodies).into_iter();
        std::iter::from_fn(|| Some(Outcomes { piped: outcomes.next()?, plain: outcomes.next()? })).collect()
    }

    /// An error in one phase of the compiler can hide those of the next, so it takes as many builds as it needs.
    pub fn run(&self, bodies: &[&str]) -> Vec<Outcome> {
        let mut outcomes = Vec::from_iter(bodies.iter().map(|_| Outcome::Ran(Vec::new())));
        let mut bodies = bodies.to_vec();
        let executable = loop {
            let built = self.build(&bodies);
            let reports = reports(&built);
            if let Some(executable) = reports.iter().find_map(|report| report["executable"].as_str()) {
                break executable.to_owned();
            }
            let errors = Vec::from_iter(reports.iter().filter_map(|report| error_in_body(&report["message"])));
            assert!(errors.iter().any(|(index, _)| !bodies[*index].is_empty()), "{}", transcript(&built));
            for (index, error) in errors.into_iter().rev() {
                (bodies[index], outcomes[index]) = ("", Outcome::Refused(error));
            }
        };
        let ran = Command::new(executable).output().expect("the batch was built");
        assert!(ran.status.success(), "{}", transcript(&ran));
        for (outcome, log) in outcomes.iter_mut().zip(String::from_utf8_lossy(&ran.stdout).lines()) {
            if let Outcome::Ran(lines) = outcome {
                lines.extend(log.split('\t').map(str::to_owned));
            }
        }
        outcomes
    }

    /// Each body stands on the line of its number, counted from 1, which is how an error is traced to it.
    fn build(&self, bodies: &[&str]) -> Output {
        let function = |(index, body): (usize, &&str)| {
            format!("fn body{index}() -> Option<()> {{ {} None }}\n", body.replace('\n', " "))
        };
        let functions = String::from_iter(bodies.iter().enumerate().map(function));
        let names = String::from_iter((0..bodies.len()).map(|index| format!("body{index},")));
        let main = format!("mod support; use support::*; fn main() {{ run_all(&[{names}]) }}");
        fs::write(self.package.join("src/main.rs"), functions + &main).expect("the scratch folder is writable");
        self.cargo(&["rustc", "--message-format=json", "--", "--cap-lints=allow"]).expect("cargo starts")
    }

    fn cargo(&self, arguments: &[&str]) -> io::Result<Output> {
        cargo().args(arguments).current_dir(&self.package).env("CARGO_TARGET_DIR", &self.target).output()
    }
}

impl Drop for Compiler {
    /// What is left behind only takes room, so a failure here is not worth reporting.
    fn drop(&mut self) {
        if let Some(name) = self.package.file_name().and_then(|name| name.to_str()) {
            _ = self.cargo(&["clean", "--package", name]);
        }
        _ = fs::remove_dir_all(&self.package);
    }
}

pub(crate) fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| env!("CARGO").into()));
    cargo.arg("--offline");
    cargo
}

/// What cargo printed for `--message-format=json`.
pub(crate) fn reports(output: &Output) -> Vec<Value> {
    serde_json::Deserializer::from_slice(&output.stdout).into_iter().map_while(Result::ok).collect()
}

fn error_in_body(message: &Value) -> Option<(usize, String)> {
    let spans = message["spans"].as_array().filter(|_| message["level"] == "error")?;
    let mut span = spans.iter().find(|span| span["is_primary"] == true)?;
    while span["file_name"] != "src/main.rs" {
        span = span.get("expansion")?.get("span")?;
    }
    Some((span["line_start"].as_u64()? as usize - 1, message["message"].as_str()?.to_owned()))
}

pub(crate) fn transcript(output: &Output) -> String {
    [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text)).concat()
}
