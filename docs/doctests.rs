//! Runs the Rust blocks of the README and the manual as doc tests. `tests/manual.rs` checks that no page is missing.
//! The tutorial's blocks make one program, which `tests/tutorial.rs` runs.
#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident = $path:literal;)+) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )+};
}

pages! {
    readme = "../README.md";
    changelog = "../CHANGELOG.md";
    architecture = "architecture.md";
    currying = "currying.md";
    errors = "errors.md";
    examples = "examples.md";
    files_and_json = "files-and-json.md";
    formatting = "formatting.md";
    generators = "generators.md";
    migration = "migration.md";
    operations = "operations.md";
    own_stage = "own-stage.md";
    parallel = "parallel.md";
    performance = "performance.md";
    pipelines = "pipelines.md";
    queries = "queries.md";
    recipes = "recipes.md";
    rows = "rows.md";
    series = "series.md";
    streams = "streams.md";
}
