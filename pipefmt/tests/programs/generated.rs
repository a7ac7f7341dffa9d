//! The programs of the crate `differential`.

use std::ops::Range;
use std::path::Path;

use differential::{Compiler, Outcome, Program};

use crate::project::{checkout, formatted};

const HEADER: &str = "fn program() {";
const NARROW: &str = "max_width = 60";

fn bodies(seeds: Range<u64>) -> Vec<String> {
    seeds.map(|seed| Program::new(seed).body.piped).collect()
}

fn formatted_bodies(bodies: &[String], config: &str) -> Vec<String> {
    let file = formatted(&String::from_iter(bodies.iter().map(|body| format!("{HEADER}\n{body}\n}}\n"))), config);
    file.split(HEADER).skip(1).map(|rest| rest.trim_end().strip_suffix('}').unwrap().to_owned()).collect()
}

#[test]
fn every_one_is_formatted_and_then_stays_as_it_is() {
    for (seeds, config) in [(0..50, ""), (50..100, NARROW), (100..150, "hard_tabs = true\nstyle_edition = '2021'")] {
        let cramped = Vec::from_iter(bodies(seeds).iter().map(|body| body.replace(" |> ", "|>")));
        // rustfmt gives up on a macro that is not Rust until its fragments are filled in.
        for body in formatted_bodies(&cramped, config).iter().filter(|body| !body.contains("macro_rules!")) {
            assert_eq!(body.matches("|>").count(), body.matches("|> ").count(), "{body}");
        }
    }
}

#[test]
fn they_do_what_they_did_before() {
    let compiler = Compiler::new(checkout(), &Path::new(env!("CARGO_TARGET_TMPDIR")).join("differential")).unwrap();
    let run = |bodies: &[String]| compiler.run(&Vec::from_iter(bodies.iter().map(String::as_str)));
    let written = bodies(0..30);
    let expected = run(&written);
    assert!(expected.iter().filter(|outcome| matches!(outcome, Outcome::Ran(_))).count() > 20);
    assert_eq!(run(&formatted_bodies(&written, NARROW)), expected);
}
