//! Calls of `pipe!` that are deep inside one another.

use crate::project::{Project, formatted};

const CLOSURE: &str = "pipe!(rows |> map(|x| #) |> sum)";

/// `level` inside itself, in the place of its `#`.
fn nest(level: &str, depth: usize, innermost: &str) -> String {
    let body = (0..depth).fold(innermost.to_owned(), |inner, _| level.replace('#', &inner));
    format!("fn f() {{\n    {body};\n}}\n")
}

#[test]
fn each_level_is_indented_as_the_settings_say() {
    for (config, indent) in [("", "    "), ("tab_spaces = 2", "  "), ("hard_tabs = true", "\t")] {
        let text = formatted(&nest(CLOSURE, 8, "x"), config);
        for level in 0..5 {
            assert!(text.contains(&format!("\n{}|> map(|x| {{\n", indent.repeat(2 + 2 * level))), "{text}");
        }
    }
}

#[test]
fn code_that_is_skipped_stays_at_every_depth() {
    let source = format!("#[rustfmt::skip]\n{}", nest(CLOSURE, 10, "x"));
    assert_eq!(formatted(&source, ""), source);
}

#[test]
fn a_warning_has_its_place_at_every_depth() {
    let source = nest(CLOSURE, 8, "\n  pipe!(a |> f(1 2))");
    let ran = Project::new(&[]).run_on("pipefmt", source);
    assert!(ran.errors.starts_with("warning: <stdin>:3:3: ") && ran.errors.lines().count() == 1, "{}", ran.errors);
}

/// rustfmt's time doubles with each level that it sees.
#[cfg(unix)]
#[test]
fn rustfmt_sees_a_few_levels_at_a_time_and_a_few_times_each() {
    use crate::project::Ran;
    use std::{fs, os::unix::fs::PermissionsExt};

    const DEPTH: usize = 20;

    for level in [CLOSURE, "pipe!(rows |> map(|x| { let y = #; y }))", "pipe!(# |> map(f) |> sum)"] {
        let project = Project::new(&[("recorder", "#!/bin/sh\necho @ >>seen\ntee -a seen | rustfmt \"$@\"\n")]);
        fs::set_permissions(project.path("recorder"), PermissionsExt::from_mode(0o755)).unwrap();
        project.write("input", nest(level, DEPTH, "x"));
        let input = fs::File::open(project.path("input")).unwrap();
        Ran::of(project.command("pipefmt").env("RUSTFMT", project.path("recorder")).stdin(input)).clean();

        let disguised = Vec::from_iter(project.read("seen").split('@').map(|text| text.matches("! !").count()));
        assert!(disguised.len() <= 4 * DEPTH && disguised.iter().all(|levels| *levels <= 6), "{level}: {disguised:?}");
    }
}
