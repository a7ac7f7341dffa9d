//! `cargo run -p differential -- COUNT [FIRST_SEED [CHECKOUT]]` compares that many programs, and prints those that differ.

use std::path::Path;
use std::process::ExitCode;
use std::{env, process};

use differential::{Compiler, search};

/// Making a case smaller takes several builds, and the first few usually show every cause.
const MOST_SHOWN: usize = 8;

fn main() -> ExitCode {
    let arguments = Vec::from_iter(env::args().skip(1));
    let number = |index: usize| arguments.get(index).map(|text| text.parse::<u64>());
    let (Some(Ok(count)), Ok(first)) = (number(0), number(1).unwrap_or(Ok(0))) else {
        eprintln!("usage: differential COUNT [FIRST_SEED [CHECKOUT]], where the first two are whole numbers");
        return ExitCode::from(2);
    };
    let own_checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    let checkout = arguments.get(2).map_or(own_checkout.as_path(), Path::new);
    let compiler = Compiler::new(checkout, &own_checkout.join("target/differential")).unwrap_or_else(|error| {
        eprintln!("{error}");
        process::exit(2)
    });

    let findings = search(&compiler, first..first.saturating_add(count));
    for fault in findings.faults.iter().take(MOST_SHOWN) {
        println!("{}\n", fault.smallest(&compiler));
    }
    println!("{findings}");
    ExitCode::from(u8::from(!findings.faults.is_empty()))
}
