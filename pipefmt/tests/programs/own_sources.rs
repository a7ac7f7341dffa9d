//! A copy of this workspace, in which the space between the tokens of the tests and examples is random.

use std::fs;
use std::ops::Range;
use std::path::Path;

use fastrand::Rng;
use proc_macro2::{TokenStream, TokenTree};

use crate::project::{Project, checkout};

const SCRAMBLED: [&str; 2] = ["tests/", "examples/"];
const PACKAGES: &str = "-p collection-core-workspace examples";

fn files_in(folder: &Path) -> Vec<String> {
    let is_ours = |path: &Path| !path.ends_with("target") && !path.ends_with(".git");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| is_ours(path));
    let name = |path: &Path| path.strip_prefix(checkout()).unwrap().to_str().unwrap().replace('\\', "/");
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![name(&path)] }).collect()
}

fn spans(tokens: TokenStream) -> Vec<Range<usize>> {
    let of_tree = |tree| match tree {
        TokenTree::Group(group) => {
            [vec![group.span_open().byte_range()], spans(group.stream()), vec![group.span_close().byte_range()]]
                .concat()
        }
        leaf => vec![leaf.span().byte_range()],
    };
    let is_doc_comment = |tree: &TokenTree| tree.span().source_text().is_some_and(|text| text.starts_with("//"));
    tokens.into_iter().filter(|tree| !is_doc_comment(tree)).flat_map(of_tree).collect()
}

/// Comments and blank lines stay, since rustfmt keeps them.
fn scrambled(source: &str, rng: &mut Rng) -> String {
    let (mut text, mut copied) = (String::new(), 0);
    for span in spans(source.parse().unwrap()) {
        let gap = &source[copied..span.start];
        let is_free = !gap.is_empty() && gap.trim().is_empty() && gap.matches('\n').count() < 2;
        text += if is_free { rng.choice([" ", " ", "   ", "\n", "\n\t  "]).unwrap() } else { gap };
        text += &source[span.clone()];
        copied = span.end;
    }
    text + &source[copied..]
}

fn scrambled_and_formatted() -> Project {
    let (project, mut rng) = (Project::new(&[]), Rng::with_seed(20));
    for name in files_in(checkout()) {
        project.write(&name, fs::read(checkout().join(&name)).unwrap());
        if name.ends_with(".rs") && SCRAMBLED.iter().any(|folder| name.starts_with(folder)) {
            project.write(&name, scrambled(&project.read(&name), &mut rng));
        }
    }
    let changed = project.run(&format!("cargo pipefmt {PACKAGES} -- -l")).clean();
    assert!(changed.lines().count() > 50, "{changed}");
    project
}

#[test]
fn once_formatted_they_stay_as_they_are() {
    let project = scrambled_and_formatted();
    project.run(&format!("cargo pipefmt --check {PACKAGES}")).clean();
    project.run(&format!("cargo fmt --check {PACKAGES}")).clean();
}

#[test]
#[ignore = "builds the library and its tests again; .ci/pipefmt runs it"]
fn once_formatted_they_still_pass() {
    let project = scrambled_and_formatted();
    // With a version of its own, the copy can share the dependencies that are built, and not be taken for the original.
    let version = env!("CARGO_PKG_VERSION");
    for manifest in ["Cargo.toml", "collection-core/Cargo.toml"] {
        project.write(manifest, project.read(manifest).replace(&format!("{version}\""), &format!("{version}-copy\"")));
    }
    // The tests of panics name lines, so their results depend on the layout.
    let ran = project.build("cargo test --offline --test macros --test examples -- --skip panics::");
    assert!(ran.status == 0 && ran.output.matches("... ok").count() > 100, "{}{}", ran.output, ran.errors);
}
