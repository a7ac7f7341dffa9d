use crate::project::{MESSY, Project, Ran, TIDY};

/// A workspace of `a` and `b` in `top`, where `a` depends on `outside`.
fn workspace() -> Project {
    let project = Project::new(&[("top/Cargo.toml", "[workspace]\nmembers = ['a', 'b']\nresolver = '3'")]);
    let dependency = "outside.path = '../../outside'";
    for (folder, name, dependency) in [("top/a", "a", dependency), ("top/b", "b", ""), ("outside", "outside", "")] {
        let manifest = format!("[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n{dependency}");
        project.write(&format!("{folder}/Cargo.toml"), manifest);
        project.write(&format!("{folder}/src/lib.rs"), MESSY);
    }
    project
}

#[test]
fn packages_are_chosen_as_by_cargo_fmt() {
    let cases = [
        ("top", "", [true, true, false]),
        ("top/a/src", "", [true, false, false]),
        ("top/a", "-p b", [false, true, false]),
        ("top/b", "--all", [true, true, true]),
        ("", "--manifest-path top/b/Cargo.toml", [false, true, false]),
    ];
    for (folder, options, expected) in cases {
        let project = workspace();
        Ran::of(project.command(&format!("cargo pipefmt {options}")).current_dir(project.path(folder))).clean();
        let is_formatted = |package| project.read(&format!("{package}/src/lib.rs")) == TIDY;
        assert_eq!(["top/a", "top/b", "outside"].map(is_formatted), expected, "{options} in {folder}");
    }
}

#[test]
fn the_exit_statuses_are_those_of_cargo_fmt() {
    let project = workspace();
    let status = |options| project.run(&format!("cargo pipefmt --manifest-path top/Cargo.toml {options}")).status;
    let runs = ["--check", "-- --check", "-p absent", "--unknown", "", "--check", "--check -- --config tab_spaces=2"];
    assert_eq!(runs.map(status), [1, 1, 1, 2, 0, 0, 1]);
    project.run("cargo pipefmt").assert_fails_with("no Cargo.toml");
}

#[test]
fn it_can_be_the_rustfmt_of_cargo_fmt() {
    let project = workspace();
    let mut command = project.command("cargo fmt --manifest-path top/a/Cargo.toml");
    Ran::of(command.env("RUSTFMT", env!("CARGO_BIN_EXE_pipefmt"))).clean();
    assert_eq!(project.read("top/a/src/lib.rs"), TIDY);
}
