use std::fs;

use crate::project::{MESSY, Project, Ran, TIDY};

#[test]
fn modules_are_followed_as_rustfmt_follows_them() {
    let skipped = format!("#![rustfmt::skip]\n{MESSY}");
    let project = Project::new(&[
        ("lib.rs", "mod a;\n#[path = \"far away/é.rs\"]\nmod b;\nmod c;\n"),
        ("a.rs", MESSY),
        ("far away/é.rs", MESSY),
        ("c.rs", &skipped),
        ("unused.rs", MESSY),
    ]);
    project.run("pipefmt lib.rs").clean();
    assert_eq!(
        ["a.rs", "far away/é.rs", "c.rs", "unused.rs"].map(|name| project.read(name)),
        [TIDY, TIDY, &skipped, MESSY]
    );
}

#[test]
fn macros_that_the_root_skips_are_skipped_in_its_modules() {
    for (name, expected) in [("pipe", "pipe!(a|>g);\n    other!(1);"), ("other", "pipe!(a |> g);\n    other!( 1 );")] {
        let root = format!("#![rustfmt::skip::macros({name})]\nmod a;\n");
        let project = Project::new(&[("lib.rs", &root), ("a.rs", "//! A.\nfn f() { pipe!(a|>g); other!( 1 ); }")]);
        project.run("pipefmt lib.rs").clean();
        assert_eq!(project.read("a.rs"), format!("//! A.\nfn f() {{\n    {expected}\n}}\n"));
    }
}

#[test]
fn each_file_has_the_settings_of_its_folder_unless_others_are_named() {
    let project = Project::new(&[("a/rustfmt.toml", "hard_tabs = true"), ("a/a.rs", MESSY), ("b/b.rs", MESSY)]);
    let with_tabs = TIDY.replace("    ", "\t");
    project.run("pipefmt a/a.rs b/b.rs").clean();
    assert_eq!([project.read("a/a.rs"), project.read("b/b.rs")], [&with_tabs, TIDY]);
    project.run("pipefmt --config-path a b/b.rs").clean();
    project.run("pipefmt --config hard_tabs=false a/a.rs").clean();
    assert_eq!([project.read("a/a.rs"), project.read("b/b.rs")], [TIDY, &with_tabs]);
}

#[test]
fn checking_and_printing_write_nothing() {
    let project = Project::new(&[("a.rs", MESSY)]);
    let checked = project.run("pipefmt --check a.rs");
    assert_eq!(checked.status, 1);
    assert!(checked.output.ends_with("a.rs:1:\n-fn f( ) { pipe!(a|>g); }\n+fn f() {\n+    pipe!(a |> g);\n+}\n"));
    assert!(project.run("pipefmt --check -l a.rs").output.ends_with("a.rs\n"));
    assert_eq!(project.run("pipefmt --emit stdout -q a.rs").clean(), TIDY);
    assert_eq!(project.read("a.rs"), MESSY);
}

#[test]
fn only_a_file_that_changes_is_written_or_backed_up() {
    let project = Project::new(&[("a.rs", MESSY), ("b.rs", TIDY)]);
    let modified = || fs::metadata(project.path("b.rs")).unwrap().modified().unwrap();
    let before = modified();
    project.run("pipefmt --backup a.rs b.rs").clean();
    assert_eq!((modified(), project.read("a.bk"), project.path("b.bk").exists()), (before, MESSY.to_owned(), false));
}

#[test]
fn a_bad_file_is_left_whole_and_does_not_stop_the_others() {
    let broken = format!("{MESSY}fn (");
    let project = Project::new(&[("broken.rs", &broken), ("locked.rs", MESSY)]);
    let mut permissions = fs::metadata(project.path("locked.rs")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(project.path("locked.rs"), permissions).unwrap();
    for (name, words) in [("broken.rs", "broken.rs:2"), ("locked.rs", "read-only"), ("absent.rs", "absent.rs")] {
        project.write("good.rs", MESSY);
        project.run(&format!("pipefmt {name} good.rs")).assert_fails_with(words);
        assert_eq!(project.read("good.rs"), TIDY);
    }
    assert_eq!([project.read("broken.rs"), project.read("locked.rs")], [&broken, MESSY]);
}

#[test]
fn a_warning_of_rustfmt_s_is_passed_on_and_is_no_failure() {
    for cause in ["#[rustfmt_skip]\nfn g() {}\n", "const A: &str = \"a\\\n\nb\";\n"] {
        let project = Project::new(&[("a.rs", &format!("{cause}{MESSY}"))]);
        let ran = project.run("pipefmt a.rs");
        assert!(ran.status == 0 && ran.errors.starts_with("warning: "), "{}", ran.errors);
        assert_eq!(project.read("a.rs"), format!("{cause}{TIDY}"));
    }
}

#[test]
fn a_missing_rustfmt_is_named() {
    let project = Project::new(&[("a.rs", MESSY)]);
    let ran = Ran::of(project.command("pipefmt a.rs").env("RUSTFMT", project.path("nothing")));
    ran.assert_fails_with("rustup component add rustfmt");
    assert_eq!(project.read("a.rs"), MESSY);
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_a_mode_is_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let project = Project::new(&[("lib.rs", "mod link;\n"), ("real.rs", MESSY)]);
    symlink("real.rs", project.path("link.rs")).unwrap();
    fs::set_permissions(project.path("real.rs"), PermissionsExt::from_mode(0o754)).unwrap();
    project.run("pipefmt lib.rs").clean();
    assert!(project.path("link.rs").is_symlink());
    assert_eq!(project.read("real.rs"), TIDY);
    assert_eq!(fs::metadata(project.path("real.rs")).unwrap().permissions().mode() & 0o777, 0o754);
}
