//! Takes function bodies through `pipefmt`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, io};

use serde_json::Value;
use tempfile::{Builder, TempDir};

use crate::compiler::{cargo, reports, transcript};

const HEADER: &str = "fn program() {";

/// At this width most closures get braces, and most pipelines a line for each stage.
const CONFIG: &str = "edition = '2024'\nmax_width = 60";

/// A checkout's `pipefmt`, and a scratch folder for it to work in.
pub struct Formatter {
    executable: PathBuf,
    folder: TempDir,
}

impl Formatter {
    /// Builds it in the checkout's own target folder.
    pub fn new(checkout: &Path, scratch: &Path) -> io::Result<Self> {
        let arguments = ["build", "--package=pipefmt", "--bin=pipefmt", "--message-format=json"];
        let built = cargo().args(arguments).current_dir(checkout).output()?;
        let executable = |report: &Value| report["executable"].as_str().map(PathBuf::from);
        let executable =
            reports(&built.stdout).iter().find_map(executable).ok_or_else(|| io::Error::other(transcript(&built)))?;
        fs::create_dir_all(scratch)?;
        let folder = TempDir::new_in(scratch)?;
        fs::write(folder.path().join("rustfmt.toml"), CONFIG)?;
        Ok(Self { executable, folder })
    }

    /// Gives `pipefmt`'s complaint for a body that it fails on, or leaves a part of unformatted.
    pub(crate) fn format(&self, bodies: &[&str]) -> Vec<Result<String, String>> {
        let file = Builder::new()
            .suffix(".rs")
            .tempfile_in(&self.folder)
            .expect("the scratch folder is writable")
            .into_temp_path();
        let source = String::from_iter(bodies.iter().map(|body| format!("{HEADER}\n{body}\n}}\n")));
        fs::write(&file, source).expect("the scratch folder is writable");
        let ran = Command::new(&self.executable).arg(&file).output().expect("pipefmt was built");
        if ran.status.success() && ran.stderr.is_empty() {
            let formatted = fs::read_to_string(&file).expect("pipefmt leaves its file");
            let body = |rest: &str| Ok(rest.trim_end().strip_suffix('}').unwrap_or(rest).to_owned());
            return formatted.split(HEADER).skip(1).map(body).collect();
        }
        if bodies.len() == 1 {
            return vec![Err(transcript(&ran))];
        }
        bodies.chunks(bodies.len().div_ceil(2)).flat_map(|half| self.format(half)).collect()
    }
}
