//! Follows the tutorial as a reader does: in a new crate, with the page's manifest and files.

use std::fs;
use std::path::Path;
use std::process::Command;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

const PAGE: &str = include_str!("../docs/tutorial.md");

/// Each block in `language`, after the last piece of inline code before it, which for a file is its name.
fn blocks(language: &str) -> Vec<(String, String)> {
    let (mut events, mut name, mut blocks) = (Parser::new(PAGE), String::new(), Vec::new());
    while let Some(event) = events.next() {
        match event {
            Event::Code(code) => name = code.into_string(),
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(label))) if *label == *language => {
                let text = |event| if let Event::Text(text) = event { Some(text.into_string()) } else { None };
                blocks.push((name.clone(), events.by_ref().map_while(text).collect()));
            }
            _ => {}
        }
    }
    assert!(!blocks.is_empty(), "the tutorial has no block of {language}");
    blocks
}

fn joined(blocks: &[(String, String)]) -> String {
    blocks.iter().map(|(_, text)| text.as_str()).collect()
}

#[test]
fn the_finished_program_prints_what_the_page_shows_and_has_no_warning() {
    let (checkout, scratch) = (Path::new(env!("CARGO_MANIFEST_DIR")), Path::new(env!("CARGO_TARGET_TMPDIR")));
    let folder = scratch.join("tutorial");
    fs::create_dir_all(folder.join("src")).unwrap();

    let library = format!("{:?}", checkout.join("collection-core"));
    let dependencies = joined(&blocks("toml")).replace("\"path/to/checkout/collection-core\"", &library);
    let package = "[workspace]\n[package]\nname = 'shops'\nedition = '2024'\n[lints.rust]\nwarnings = 'deny'\n";
    // The workspace's profile, lock and target folder spare most dependencies a second build.
    let profile = "[profile.dev]\ndebug = 'line-tables-only'\n";
    fs::write(folder.join("Cargo.toml"), [package, profile, &dependencies].concat()).unwrap();
    fs::copy(checkout.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    for (name, rows) in blocks("csv") {
        fs::write(folder.join(name), rows).unwrap();
    }
    let code = blocks("rust");
    let ((main, start), steps) = code.split_first().unwrap();
    fs::write(folder.join(main), start.replace("Ok(())", &(joined(steps) + "Ok(())"))).unwrap();

    let run = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--offline", "--target-dir"])
        .arg(scratch.parent().unwrap())
        .current_dir(&folder)
        .output()
        .unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    assert_eq!(String::from_utf8_lossy(&run.stdout), joined(&blocks("text")));
    assert!(fs::read_to_string(folder.join("report.csv")).unwrap().starts_with("product,units,cents\ntea,11,4950\n"));
}
