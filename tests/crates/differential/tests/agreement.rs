//! A few hundred generated programs. `cargo run -p differential` runs any others.

use std::path::Path;

use differential::{Bench, Compiler, Program, search};

#[test]
fn generated_pipelines_mean_what_their_plain_spelling_means() {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    let compiler = Compiler::new(&checkout, &Path::new(env!("CARGO_TARGET_TMPDIR")).join("differential")).unwrap();
    let findings = search(&compiler, 0..450);
    assert!(findings.faults.is_empty(), "{}\n\n{findings}", findings.faults[0].smallest(&compiler));
    assert!(findings.finished > 300 && findings.panicked > 10, "too few programs show anything: {findings}");
}

#[test]
fn every_operation_of_the_table_can_end_one() {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    let compiler = Compiler::new(&checkout, &Path::new(env!("CARGO_TARGET_TMPDIR")).join("differential")).unwrap();
    let findings = Bench::from(&compiler).search(Program::of_each_operation());
    assert!(findings.faults.is_empty(), "{}\n\n{findings}", findings.faults[0]);
    assert!(findings.refused.is_empty() && findings.finished > 150, "{findings}\n{}", findings.refused.join("\n"));
}
