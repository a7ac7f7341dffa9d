//! What a user reads after each mistake. `TRYBUILD=overwrite cargo test --test errors` records new wording,
//! on Rust 1.95. Any other compiler is held to the recorded line and to our own words.

mod compiling;
mod wording;

use std::fs;
use std::path::Path;

#[rustversion::attr(not(stable(1.95)), ignore = "rustc's own words are recorded on 1.95")]
#[test]
fn each_mistake_gives_its_recorded_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

#[rustversion::attr(stable(1.95), ignore = "the whole text is compared on this compiler")]
#[test]
fn each_mistake_is_reported_on_its_line_and_in_our_words() {
    let (ours, mut compared, mut faults) = (wording::our_phrases(), 0, Vec::new());
    for (case, given) in compiling::diagnostics() {
        let recorded = fs::read_to_string(case.with_extension("stderr"))
            .unwrap_or_else(|error| panic!("{case:?} has no recorded error ({error}); record it on Rust 1.95"));
        let line = wording::line_of_first_error(&recorded, &case);
        let phrases: Vec<_> = ours.iter().filter(|phrase| recorded.contains(*phrase)).collect();
        let missing: Vec<_> = phrases.iter().filter(|phrase| !given.contains(**phrase)).collect();
        if line.is_none() || wording::line_of_first_error(&given, &case) != line || !missing.is_empty() {
            faults.push(format!("{case:?} should fail on line {line:?}, and lacks {missing:?}:\n{given}"));
        }
        compared += usize::from(!phrases.is_empty());
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(compared >= 40, "only {compared} cases hold words of ours");
}

#[test]
fn each_mistake_gives_two_errors_at_most_and_no_headline_names_our_internals() {
    const INTERNAL: [&str; 9] =
        ["__", "Apply", "Feed", "Fits", "Repeatable", "Reusable", "Route", "Scalar", "Signature"];
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/ui");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let recorded: Vec<_> = paths.filter(|path| path.extension().is_some_and(|ending| ending == "stderr")).collect();
    assert!(recorded.len() >= 40);
    for path in recorded {
        let text = fs::read_to_string(&path).unwrap();
        let headlines: Vec<&str> = text.lines().filter(|line| line.starts_with("error")).collect();
        assert!((1..=2).contains(&headlines.len()), "{path:?} has {} errors", headlines.len());
        assert!(
            !headlines.iter().any(|line| INTERNAL.iter().any(|name| line.contains(name))),
            "{path:?}: {headlines:?}"
        );
    }
}
