use crate::project::{MESSY, Project, TIDY};

#[test]
fn it_is_formatted_to_standard_output_without_its_modules() {
    let output = Project::new(&[]).run_on("pipefmt", format!("mod absent;\n{MESSY}")).clean();
    assert_eq!(output, format!("mod absent;\n{TIDY}"));
}

#[test]
fn the_edition_is_that_of_the_package_around_it() {
    let project = Project::new(&[("Cargo.toml", "[package]\nname = 'a'\nedition = '2021'"), ("src/lib.rs", "")]);
    assert_eq!(project.run_on("pipefmt", format!("async {MESSY}")).clean(), format!("async {TIDY}"));
    project.run_on("pipefmt --edition 2015", format!("async {MESSY}")).assert_fails_with("async");
}

#[test]
fn an_error_prints_no_code_for_the_editor_to_take() {
    for (input, words) in [(&b"fn f() { pipe!(a|>g); let }"[..], "expected pattern"), (b"// \xff", "UTF-8")] {
        let ran = Project::new(&[]).run_on("pipefmt", input);
        ran.assert_fails_with(words);
        assert_eq!(ran.output, "");
    }
}

#[test]
fn line_ends_and_a_byte_order_mark_are_kept_unless_the_settings_name_others() {
    let (project, windows) = (Project::new(&[]), |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n")));
    assert_eq!(project.run_on("pipefmt", windows(MESSY)).clean(), windows(TIDY));
    project.write("rustfmt.toml", "newline_style = 'Unix'");
    assert_eq!(project.run_on("pipefmt", windows(MESSY)).clean(), format!("\u{feff}{TIDY}"));
    project.write("rustfmt.toml", "newline_style = 'Windows'");
    assert_eq!(project.run_on("pipefmt", MESSY).clean(), TIDY.replace('\n', "\r\n"));
}
