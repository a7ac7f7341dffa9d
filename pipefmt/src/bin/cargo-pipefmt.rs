//! Formats a package or a workspace.

fn main() -> std::process::ExitCode {
    pipefmt::cargo_pipefmt()
}
