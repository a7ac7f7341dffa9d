//! Compiles many function bodies as one program, and runs those that compile.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs, io};

use serde_json::Value;
use tempfile::TempDir;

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

/// A checkout's library, built once. Programs go straight to rustc, since cargo would let only one build at a time.
pub struct Compiler {
    checkout: PathBuf,
    scratch: PathBuf,
    library: PathBuf,
}

impl Compiler {
    /// Builds the library in `scratch`, which several runs can share.
    pub fn new(checkout: &Path, scratch: &Path) -> io::Result<Self> {
        let source = checkout.join("collection-core").canonicalize().map_err(|error| {
            io::Error::new(error.kind(), format!("{} is not a checkout of the library: {error}", checkout.display()))
        })?;
        fs::create_dir_all(scratch)?;
        let package = TempDir::new_in(scratch)?;
        let features = if source.join("src/stream").exists() { "['rand', 'tokio']" } else { "['rand']" };
        let manifest = format!(
            "[workspace]\n[package]\nname = 'user'\nedition = '2024'\n\
             [profile.dev]\ndebug = false\nincremental = false\n\
             [dependencies]\ncollection-core = {{ path = {source:?}, default-features = false, features = {features} }}\n"
        );
        fs::write(package.path().join("Cargo.toml"), manifest)?;
        fs::create_dir(package.path().join("src"))?;
        fs::write(package.path().join("src/lib.rs"), "")?;
        fs::copy(checkout.join("Cargo.lock"), package.path().join("Cargo.lock"))?;
        let arguments = ["build", "--package=collection-core", "--message-format=json"];
        let built =
            cargo().args(arguments).current_dir(&package).env("CARGO_TARGET_DIR", scratch.join("target")).output()?;
        // The archive has the same name for every checkout, where its metadata has one of its own.
        let library = (reports(&built.stdout).iter())
            .filter(|report| report["target"]["name"] == "collection_core")
            .find_map(|report| {
                Some(Path::new(report["filenames"].as_array()?.last()?.as_str()?).with_extension("rlib"))
            })
            .ok_or_else(|| io::Error::other(transcript(&built)))?;
        Ok(Self { checkout: checkout.to_owned(), scratch: scratch.to_owned(), library })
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
        let folder = TempDir::new_in(&self.scratch).expect("the scratch folder is writable");
        loop {
            let built = self.build(&bodies, folder.path()).expect("rustc starts, in a folder that is writable");
            if built.status.success() {
                break;
            }
            let errors = Vec::from_iter(reports(&built.stderr).iter().filter_map(error_in_body));
            assert!(errors.iter().any(|(index, _)| !bodies[*index].is_empty()), "{}", transcript(&built));
            for (index, error) in errors.into_iter().rev() {
                (bodies[index], outcomes[index]) = ("", Outcome::Refused(error));
            }
        }
        let ran = Command::new(folder.path().join("main")).output().expect("the batch was built");
        assert!(ran.status.success(), "{}", transcript(&ran));
        for (outcome, log) in outcomes.iter_mut().zip(String::from_utf8_lossy(&ran.stdout).lines()) {
            if let Outcome::Ran(lines) = outcome {
                lines.extend(log.split('\t').map(str::to_owned));
            }
        }
        outcomes
    }

    /// Each body stands on the line of its number, counted from 1, which is how an error is traced to it.
    fn build(&self, bodies: &[&str], folder: &Path) -> io::Result<Output> {
        let function = |(index, body): (usize, &&str)| {
            format!("fn body{index}() -> Option<()> {{ {} None }}\n", body.replace('\n', " "))
        };
        let functions = String::from_iter(bodies.iter().enumerate().map(function));
        let names = String::from_iter((0..bodies.len()).map(|index| format!("body{index},")));
        let main = format!("mod support; use support::*; fn main() {{ run_all(&[{names}]) }}");
        fs::write(folder.join("main.rs"), functions + &main)?;
        fs::write(folder.join("support.rs"), SUPPORT)?;
        Command::new(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()))
            .args(["main.rs", "--edition=2024", "--error-format=json", "--cap-lints=allow", "-Cstrip=debuginfo"])
            .arg(format!("--extern=collection_core={}", self.library.display()))
            .arg(format!("-Ldependency={}", self.library.with_file_name("").display()))
            .current_dir(folder)
            .output()
    }
}

pub(crate) fn cargo() -> Command {
    Command::new(env::var_os("CARGO").unwrap_or_else(|| env!("CARGO").into()))
}

/// What cargo or rustc printed as JSON.
pub(crate) fn reports(printed: &[u8]) -> Vec<Value> {
    serde_json::Deserializer::from_slice(printed).into_iter().map_while(Result::ok).collect()
}

fn error_in_body(message: &Value) -> Option<(usize, String)> {
    let spans = message["spans"].as_array().filter(|_| message["level"] == "error")?;
    let mut span = spans.iter().find(|span| span["is_primary"] == true)?;
    while span["file_name"] != "main.rs" {
        span = span.get("expansion")?.get("span")?;
    }
    Some((span["line_start"].as_u64()? as usize - 1, message["message"].as_str()?.to_owned()))
}

pub(crate) fn transcript(output: &Output) -> String {
    [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text)).concat()
}
