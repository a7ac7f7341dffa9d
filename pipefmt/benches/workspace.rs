//! Times `cargo pipefmt --check` beside `cargo fmt --check` on this workspace.

use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

const TURNS: usize = 7;
const LIMIT: f64 = 3.0;

/// Both start through cargo, as they do for a user.
fn time(subcommand: &str) -> Duration {
    let programs = Path::new(env!("CARGO_BIN_EXE_cargo-pipefmt")).parent().expect("a program is in a folder");
    let inherited = std::env::var_os("PATH").unwrap_or_default();
    let path = std::env::join_paths([programs.to_owned()].into_iter().chain(std::env::split_paths(&inherited)));
    let mut command = Command::new(env!("CARGO"));
    command.args([subcommand, "--all", "--check"]).env("PATH", path.expect("the folders came from a PATH"));

    let start = Instant::now();
    let output = command.output().expect("cargo starts");
    assert!(output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    start.elapsed()
}

fn main() {
    let (mut ours, mut peer) = (Duration::MAX, Duration::MAX);
    for _ in 0..TURNS {
        (ours, peer) = (ours.min(time("pipefmt")), peer.min(time("fmt")));
    }
    let ratio = ours.div_duration_f64(peer);
    println!("cargo pipefmt: {ours:.2?}, cargo fmt: {peer:.2?}, ratio: {ratio:.2}, limit: {LIMIT}");
}
