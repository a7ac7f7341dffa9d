//! Building an example and running it.

use std::collections::HashMap;
use std::io::{Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;

use serde_json::Value;

/// Cargo builds no examples when only this test is selected, so ask for them, and learn where they are.
static PROGRAMS: LazyLock<HashMap<String, PathBuf>> = LazyLock::new(|| {
    let build = Command::new(env!("CARGO"))
        .args(["build", "--examples", "--message-format=json-render-diagnostics"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    serde_json::Deserializer::from_slice(&build.stdout)
        .into_iter::<Value>()
        .map(Result::unwrap)
        .filter_map(|built| Some((built["target"]["name"].as_str()?.into(), built["executable"].as_str()?.into())))
        .collect()
});

pub fn command(name: &str, arguments: &[&str]) -> Command {
    let mut command = Command::new(&PROGRAMS[name]);
    command.args(arguments).stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub struct Run(Output);

pub fn run(name: &str, arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_ref()).unwrap();
    file.rewind().unwrap();
    Run(command(name, arguments).stdin(file).output().unwrap())
}

impl Run {
    pub fn stderr(&self) -> &str {
        str::from_utf8(&self.0.stderr).unwrap()
    }

    /// The lines that a successful run printed.
    #[track_caller]
    pub fn lines(&self) -> Vec<&str> {
        assert!(self.0.status.success(), "{}", self.stderr());
        str::from_utf8(&self.0.stdout).unwrap().lines().collect()
    }

    /// Asserts a failure that prints no result and one line, which holds all of `words`.
    #[track_caller]
    pub fn fails_with(&self, words: &[&str]) {
        assert_eq!((self.0.status.code(), self.0.stdout.len(), self.stderr().lines().count()), (Some(1), 0, 1));
        assert!(words.iter().all(|word| self.stderr().contains(word)), "{}", self.stderr());
    }
}

/// `text` as editors on Windows and old Macs save it.
pub fn savings(text: &str) -> [Vec<u8>; 4] {
    let windows = format!("\u{feff}{}", text.trim_end().replace('\n', "\r\n"));
    let utf16 = |order: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(order).collect();
    [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), windows.clone().into(), text.replace('\n', "\r").into()]
}
