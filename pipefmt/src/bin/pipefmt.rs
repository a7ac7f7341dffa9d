//! Formats files, or standard input.

fn main() -> std::process::ExitCode {
    pipefmt::pipefmt()
}
