//! Prints the PHP version that a Composer project asks for.

mod constraint;
#[path = "../support/mod.rs"]
mod support;

use std::ops::RangeInclusive;
use std::path::Path;
use std::process::ExitCode;

use collection_core::json::{self, Value};
use collection_core::prelude::*;
use constraint::Constraint;
use support::{Arguments, Input, Outcome, print_lines};

const USAGE: &str = "\
usage: php_version [DIR] [--encoding NAME]

Prints the PHP version that the Composer project in DIR (.) asks for: platform-overrides.php of composer.lock, else
config.platform.php of composer.json, else the lowest minor version that its require.php allows.";

/// Each major version with its minor ones.
const RELEASES: [(u64, RangeInclusive<u64>); 3] = [(5, 3..=6), (7, 0..=4), (8, 0..=5)];

/// A minor version is allowed if any of its patches is. No release has come near this many.
const PATCHES: RangeInclusive<u64> = 0..=999;

fn lowest_allowed(requirement: &str) -> Outcome<String> {
    let constraint: Constraint =
        Constraint::parse(requirement).map_err(|cause| format!("bad require.php {requirement:?}: {cause}"))?;
    pipe!(
        RELEASES
        |> flat_map(|(major, minors)| pipe!([major] |> cartesian(minors)))
        |> find(|&(major, minor)| pipe!(PATCHES |> any(constraint.allows([major, minor, _]))))
        |> .map(format!("{}.{}", _.0, _.1))
        |> .ok_or_else(|| format!("require.php {requirement:?} allows no version from 5.3 to 8.5").into())
    )
}

/// The JSON of a file, or null if there is no such file.
fn document(path: &Path, arguments: &Arguments) -> Outcome<Value> {
    if matches!(path.try_exists(), Ok(false)) {
        return Ok(Value::Null);
    }
    let text = pipe!(Input::open(path, arguments)?.lines() |> try_through(unlines)?);
    Ok(text.parse().map_err(|error| format!("{}: bad JSON: {error}", path.display()))?)
}

/// Composer takes `false` in place of a version to mean that there is none.
fn setting(path: &str, document: &Value) -> Option<String> {
    json::text(path)(document).filter(|version| version != "false")
}

fn version(project: &Path, arguments: &Arguments) -> Outcome<String> {
    if !project.is_dir() {
        return Err(format!("{}: no such directory", project.display()).into());
    }
    if let Some(version) = setting("platform-overrides.php", &document(&project.join("composer.lock"), arguments)?) {
        return Ok(version);
    }
    let manifest = document(&project.join("composer.json"), arguments)?;
    match (setting("config.platform.php", &manifest), setting("require.php", &manifest)) {
        (Some(version), _) => Ok(version),
        (None, Some(requirement)) => lowest_allowed(&requirement),
        (None, None) => Err(format!(
            "{} asks for no PHP version: there is no platform-overrides.php in a composer.lock, \
             and no config.platform.php or require.php in a composer.json",
            project.display()
        )
        .into()),
    }
}

fn run() -> Outcome<()> {
    let arguments: Arguments = Arguments::parse(USAGE, &["DIR"])?;
    let project = arguments.path("DIR").unwrap_or_else(|| ".".into());
    print_lines([version(&project, &arguments)?])
}

fn main() -> ExitCode {
    support::exit(run())
}
