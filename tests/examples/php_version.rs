use serde_json::json;

use crate::program::{Run, run, savings};

fn php_version<T: AsRef<[u8]>>(files: &[(&str, T)]) -> Run {
    let project = tempfile::tempdir().unwrap();
    for (name, content) in files {
        std::fs::write(project.path().join(name), content).unwrap();
    }
    run("php_version", &[project.path().to_str().unwrap()], "")
}

fn requiring(constraint: &str) -> Run {
    php_version(&[("composer.json", json!({"require": {"php": constraint}}).to_string())])
}

#[test]
fn the_lowest_minor_version_that_the_requirement_allows_is_printed() {
    let cases = [
        ("5.3", &["*", "^8.1 || <5.4 || ~7.4.1", ">=5", "5.*", "<=5.3", "!=7.0"][..]),
        ("7.0", &[">=5.7", "^7", "~7", "7", "7.x", "7.*.*", ">5.6.*"]),
        ("7.2", &[">=7.2.5 <8", ">= 7.2, < 7.3", "7.2 - 8.0", ">7.2", "v7.2.*", ">=7.1 !=7.1.*"]),
        ("7.4", &["^7.4 || ^8.0", "^8.0|^7.4", "~7.4.1", "7.4.33", "~7.1 >=7.4", "7.1 - 7.4 >7.4.9"]),
        ("8.0", &["^7.5 || ^8", "~7.1.0 >=7.2 || 8.0.*", ">=8.0.0-RC1", "^8.0@dev", "<5.3 || =8.0"]),
        ("8.5", &[">=8.5"]),
    ];
    for (version, constraints) in cases {
        for constraint in constraints {
            assert_eq!(requiring(constraint).lines(), [version], "{constraint}");
        }
    }
}

#[test]
fn a_requirement_that_is_malformed_or_cannot_be_met_is_quoted() {
    for constraint in ["^9", ">=8 <8", "<5.3", "seven", "^7 ||", ">=", "=>7.4", "7.*.1", ""] {
        requiring(constraint).fails_with(&[&format!("{constraint:?}")]);
    }
}

#[test]
fn the_lock_file_comes_first_and_the_platform_second() {
    let manifest = ("composer.json", r#"{"config": {"platform": {"php": "8.1.2"}}, "require": {"php": "^7.4"}}"#);
    assert_eq!(
        php_version(&[manifest, ("composer.lock", r#"{"platform-overrides": {"php": "8.3"}}"#)]).lines(),
        ["8.3"]
    );
    assert_eq!(php_version(&[manifest, ("composer.lock", r#"{"platform-overrides": []}"#)]).lines(), ["8.1.2"]);
    assert_eq!(php_version(&[(manifest.0, manifest.1.replace("\"8.1.2\"", "false"))]).lines(), ["7.4"]);
}

#[test]
fn a_manifest_reads_the_same_however_it_was_saved() {
    for bytes in savings("{\n\"require\": {\"php\": \"^8.2\"}\n}\n") {
        assert_eq!(php_version(&[("composer.json", bytes)]).lines(), ["8.2"]);
    }
}

#[test]
fn a_project_that_asks_for_nothing_or_cannot_be_read_says_so() {
    php_version(&[("composer.json", "{}")]).fails_with(&["no PHP version"]);
    php_version(&[("composer.lock", "{\n<<<")]).fails_with(&["composer.lock", "line 2"]);
    run("php_version", &["no-such-project"], "").fails_with(&["no-such-project", "directory"]);
}
