//! Asks cargo for the roots of crates and their editions.

use std::collections::{BTreeMap, BTreeSet};
use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use cargo_metadata::{Metadata, MetadataCommand, Package};

use super::options::Selection;

/// The first file of a crate, or a file that the user named.
pub struct Root {
    pub path: PathBuf,
    pub edition: Option<&'static str>,
}

/// The roots of the packages that `cargo fmt` would format.
pub fn selected_roots(selection: &Selection) -> Result<Vec<Root>> {
    let manifest = match &selection.manifest_path {
        Some(path) => path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?,
        None => nearest_manifest(&env::current_dir()?).context("there is no Cargo.toml in this folder or above it")?,
    };
    let workspace = metadata(&manifest)?;
    let packages = if selection.all {
        with_path_dependencies(workspace.packages)?
    } else if selection.packages.is_empty() {
        let is_at_top =
            selection.manifest_path.is_none() && is_same(&manifest, workspace.workspace_root.join("Cargo.toml"));
        let own = package_of(&manifest, &workspace).filter(|_| !is_at_top).cloned();
        own.map_or(workspace.packages, |package| vec![package])
    } else {
        let member = |name: &String| {
            let package = workspace.packages.iter().find(|package| *package.name == *name);
            package.cloned().with_context(|| format!("package `{name}` is not a member of the workspace"))
        };
        selection.packages.iter().map(member).collect::<Result<_>>()?
    };
    let targets = packages.into_iter().flat_map(|package| package.targets);
    let roots = targets.map(|target| Root { path: target.src_path.into(), edition: Some(target.edition.as_str()) });
    let roots = Vec::from_iter(roots);
    ensure!(!roots.is_empty(), "{} has no package to format", manifest.display());
    Ok(roots)
}

fn with_path_dependencies(mut packages: Vec<Package>) -> Result<Vec<Package>> {
    let mut known = BTreeSet::from_iter(packages.iter().map(|package| package.manifest_path.clone()));
    let mut visited = 0;
    while let Some(package) = packages.get(visited) {
        let folders = package.dependencies.iter().filter_map(|dependency| dependency.path.as_ref());
        for manifest in Vec::from_iter(folders.map(|folder| folder.join("Cargo.toml"))) {
            if !known.contains(&manifest) && manifest.exists() {
                let found = metadata(manifest.as_ref())?.packages;
                packages.extend(found.into_iter().filter(|package| known.insert(package.manifest_path.clone())));
            }
        }
        visited += 1;
    }
    Ok(packages)
}

/// Finds the edition of a file that comes without one, so that an editor formats it as `cargo fmt` does.
#[derive(Default)]
pub struct Editions(BTreeMap<PathBuf, Option<&'static str>>);

impl Editions {
    /// That of the package around `path`, or at the top of a workspace its newest. A broken manifest gives none.
    pub fn around(&mut self, path: &Path) -> Option<&'static str> {
        *self.0.entry(nearest_manifest(path)?).or_insert_with_key(|manifest| {
            let workspace = metadata(manifest).ok()?;
            let newest = || workspace.packages.iter().max_by_key(|package| package.edition);
            Some(package_of(manifest, &workspace).or_else(newest)?.edition.as_str())
        })
    }
}

fn nearest_manifest(path: &Path) -> Option<PathBuf> {
    path.canonicalize().ok()?.ancestors().map(|folder| folder.join("Cargo.toml")).find(|manifest| manifest.is_file())
}

fn package_of<'a>(manifest: &Path, workspace: &'a Metadata) -> Option<&'a Package> {
    workspace.packages.iter().find(|package| is_same(manifest, &package.manifest_path))
}

fn is_same(one: &Path, other: impl AsRef<Path>) -> bool {
    one.canonicalize().ok() == other.as_ref().canonicalize().ok()
}

fn metadata(manifest: &Path) -> Result<Metadata> {
    Ok(MetadataCommand::new().manifest_path(manifest).no_deps().other_options(["--offline".to_owned()]).exec()?)
}
