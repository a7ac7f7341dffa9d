//! What a user reads after each mistake. `TRYBUILD=overwrite cargo test --test errors` records new wording.

use std::fs;
use std::path::Path;

#[test]
fn each_mistake_gives_its_recorded_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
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
