//! A user's crate that depends on this checkout.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::jobs::DEFINITIONS;

pub struct Consumer(PathBuf);

impl Consumer {
    pub fn new(name: &str, default_features: bool) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let manifest = format!(
            "[package]\nname = 'consumer'\nedition = '2024'\n[workspace]\n[dependencies]\n\
             itertools = {{ version = '0.16', default-features = {default_features} }}\n\
             collection-core = {{ path = '{}', default-features = {default_features} }}\n",
            checkout.join("collection-core").display()
        );
        fs::create_dir_all(folder.join("src/bin")).expect("the target folder is writable");
        fs::write(folder.join("Cargo.toml"), manifest).expect("the target folder is writable");
        fs::copy(checkout.join("Cargo.lock"), folder.join("Cargo.lock")).expect("the lock file is committed");
        Self(folder)
    }

    /// Writing a file again makes cargo compile it again.
    pub fn write(&self, file: &str, code: &str) {
        fs::write(self.0.join("src").join(file), format!("{DEFINITIONS}{code}"))
            .expect("the target folder is writable");
    }

    pub fn cargo(&self, arguments: &[&str]) {
        let mut command = Command::new(env!("CARGO"));
        command.args(arguments).arg("--offline").current_dir(&self.0).env_remove("RUSTFLAGS");
        run(command.env("CARGO_INCREMENTAL", "0").env("CARGO_TARGET_DIR", self.0.join("target")));
    }

    /// A debug build of this code.
    pub fn program(&self, name: &str, code: &str) -> Command {
        self.write(&format!("bin/{name}.rs"), code);
        self.cargo(&["build", "--bin", name]);
        Command::new(self.0.join("target/debug").join(name))
    }
}

pub fn run(command: &mut Command) {
    let output = command.output().expect("the command starts");
    assert!(output.status.success(), "{command:?} failed: {}", String::from_utf8_lossy(&output.stderr));
}
