//! Each `layouts/*.in` must become its `.out`. `UPDATE_EXPECT=1` records them.

use expect_test::expect_file;

use crate::project::{Project, formatted};

#[test]
fn stages_stand_on_one_line_or_each_on_its_own() {
    expect_file!["layouts/stages.out"].assert_eq(&formatted(include_str!("layouts/stages.in"), ""));
}

#[test]
fn nested_pipelines_and_records_look_like_the_rust_that_they_resemble() {
    expect_file!["layouts/nested.out"].assert_eq(&formatted(include_str!("layouts/nested.in"), ""));
}

#[test]
fn comments_strings_and_skipped_code_are_kept() {
    expect_file!["layouts/kept.out"].assert_eq(&formatted(include_str!("layouts/kept.in"), ""));
}

#[test]
fn a_pipeline_may_stand_wherever_rust_takes_an_expression() {
    let source = include_str!("layouts/grammar.in");
    expect_file!["layouts/grammar.out"].assert_eq(&formatted(source, ""));
    formatted(source, "max_width = 50");
}

fn function(body: &str) -> String {
    format!("fn f() {{\n    {body}\n}}\n")
}

#[test]
fn a_pipeline_is_broken_exactly_when_it_does_not_fit() {
    let pipelines = [
        ("pipe!(rows |> filter(_ > 1) |> sum);", 0),
        ("pipe!(1..9 |> .rev() |> |r| r |> map({ _.a, }) |> to_vec);", 0),
        ("pipe!(_: Rows |> map(move _.0 |> .len()) |> map({ n: _ }));", 0),
        ("pipe!(\"日本語\" |> chars |> to_vec);", 3),
    ];
    for (pipeline, wide_letters) in pipelines {
        let (source, width) = (function(pipeline), 4 + pipeline.chars().count() + wide_letters);
        let config = |width| format!("max_width = {width}\nuse_small_heuristics = 'Max'");
        assert_eq!(formatted(&source, &config(width)), source);
        assert!(formatted(&source, &config(width - 1)).contains("\n        |> "), "{pipeline}");
    }
}

#[test]
fn a_stage_may_fill_its_line() {
    let source = function("pipe!(\n        rows\n        |> inner_join(shops, _.a, _.b)\n    );");
    let config = |width| format!("max_width = {width}\nuse_small_heuristics = 'Max'");
    assert_eq!(formatted(&source, &config(38)), source);
    assert!(formatted(&source, &config(37)).contains("inner_join(\n"));
}

#[test]
fn indentation_follows_the_settings() {
    let source = function("pipe!(all_of_the_rows |> filter(_ > 1) |> sum);");
    let with_tabs = "fn f() {\n\tpipe!(\n\t\tall_of_the_rows\n\t\t|> filter(_ > 1)\n\t\t|> sum\n\t);\n}\n";
    assert_eq!(formatted(&source, "max_width = 40\nhard_tabs = true"), with_tabs);
    assert_eq!(formatted(&source, "max_width = 40\ntab_spaces = 2"), with_tabs.replace('\t', "  "));
}

#[test]
fn a_string_survives_where_rustfmt_alone_would_indent_it() {
    let string = "\"one  \ntwo\"";
    let source = function(&format!("pipe!(\n        {string}\n        |> lines // last\n    );"));
    assert_eq!(Project::new(&[]).run_on("pipefmt", &source).clean(), source);
}

#[test]
fn a_pipeline_stays_put_where_rustfmt_alone_would_move_it_on_every_run() {
    let source = function("pipe!(a |> f // one\n(b) |> g(r\"x\n  y\nz\" /* two\n  three */) |> h // four\n);");
    let once = Project::new(&[]).run_on("pipefmt", source).clean();
    assert!(once.contains("\n        |> h // four\n    );"), "{once}");
    assert_eq!(Project::new(&[]).run_on("pipefmt", &once).clean(), once);
}

#[test]
fn a_pipeline_that_never_settles_is_named_and_left() {
    let restless = "pipe!(a|>map(match b /* c\n d */ |>f(r\"x\n y \n)\") /* e\n f */ |>g { _ => 1 }))";
    let ran = Project::new(&[]).run_on("pipefmt", function(&format!("{restless};\n    pipe!(b|>g);")));
    assert_eq!((ran.status, ran.output), (0, function(&format!("{restless};\n    pipe!(b |> g);"))));
    assert!(ran.errors.starts_with("warning: <stdin>:2:5: ") && ran.errors.contains("every run"), "{}", ran.errors);
}

#[test]
fn a_pipeline_that_cannot_be_formatted_is_named_and_its_neighbours_are_formatted() {
    let project = Project::new(&[("rustfmt.toml", "use_field_init_shorthand = true")]);
    for pipeline in ["pipe!(a|>f(1 2))", "pipe!(a|>f|>)", "pipe!(a|>map(S { b: b }))"] {
        let ran = project.run_on("pipefmt", function(&format!("{pipeline};\n    pipe!(b|>g);")));
        assert_eq!((ran.status, ran.output), (0, function(&format!("{pipeline};\n    pipe!(b |> g);"))));
        assert!(ran.errors.starts_with("warning: <stdin>:2:5: this pipeline is left as it is"), "{}", ran.errors);
    }
}

#[test]
fn space_at_the_end_of_a_line_that_rustfmt_gives_up_on_does_not_stop_it() {
    let long = "x".repeat(100);
    let source = function(&format!("pipe!(a  \n|> .b({long}).c() |>d);"));
    let expected = function(&format!("pipe!(\n        a\n        |> .b({long}).c()\n        |> d\n    );"));
    assert_eq!(formatted(&source, ""), expected);
}
