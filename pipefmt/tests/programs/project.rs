//! A temporary folder to run the programs in.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

pub const MESSY: &str = "fn f( ) { pipe!(a|>g); }\n";
pub const TIDY: &str = "fn f() {\n    pipe!(a |> g);\n}\n";

pub struct Project(TempDir);

pub struct Ran {
    pub status: i32,
    pub output: String,
    pub errors: String,
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A command line, cut at its spaces.
    pub fn command(&self, line: &str) -> Command {
        let (program, arguments) = match line.split_once(' ').unwrap_or((line, "")) {
            ("pipefmt", arguments) => (env!("CARGO_BIN_EXE_pipefmt"), arguments),
            ("cargo", arguments) if arguments.starts_with("pipefmt") => {
                (env!("CARGO_BIN_EXE_cargo-pipefmt"), arguments)
            }
            other => other,
        };
        let mut command = Command::new(program);
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command
    }

    pub fn run(&self, line: &str) -> Ran {
        Ran::of(&mut self.command(line))
    }

    /// Runs cargo with the target folder of this workspace.
    pub fn build(&self, line: &str) -> Ran {
        Ran::of(self.command(line).env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap()))
    }

    pub fn run_on(&self, line: &str, input: impl AsRef<[u8]>) -> Ran {
        self.write("input", input);
        Ran::of(self.command(line).stdin(File::open(self.path("input")).unwrap()))
    }
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let ran = command.output().unwrap();
        let [output, errors] = [ran.stdout, ran.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: ran.status.code().unwrap(), output, errors }
    }

    /// The output of a run that had nothing to complain of.
    #[track_caller]
    pub fn clean(self) -> String {
        assert!(self.status == 0 && self.errors.is_empty(), "{}\n{}{}", self.status, self.output, self.errors);
        self.output
    }

    #[track_caller]
    pub fn assert_fails_with(&self, words: &str) {
        assert!(self.status == 1 && self.errors.contains(words), "{}\n{}", self.status, self.errors);
    }
}

/// Formats `source`, and checks that neither a second run nor rustfmt would change the result.
#[track_caller]
pub fn formatted(source: &str, config: &str) -> String {
    let project = Project::new(&[("rustfmt.toml", config), ("lib.rs", source)]);
    for line in ["pipefmt", "pipefmt --check", "rustfmt --check"] {
        project.run(&format!("{line} --edition 2024 lib.rs")).clean();
    }
    project.read("lib.rs")
}

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}
