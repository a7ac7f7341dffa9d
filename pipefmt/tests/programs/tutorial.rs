//! The tutorial's program, in a new crate.

use std::fs;

use crate::project::{Project, checkout};

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

#[test]
#[ignore = "builds the library again; .ci/pipefmt runs it"]
fn once_formatted_it_prints_what_the_page_shows() {
    let page = fs::read_to_string(checkout().join("docs/tutorial.md")).unwrap();
    let (code, tables) = (blocks(&page, "rust"), blocks(&page, "csv"));
    let program = code[0].replace("Ok(())", &(code[1..].concat() + "Ok(())")).replace(" |> ", "|>");
    let library = format!("{:?}", checkout().join("collection-core"));
    let dependencies = blocks(&page, "toml").concat().replace("\"path/to/checkout/collection-core\"", &library);
    // The workspace's profile, lock and target folder spare most dependencies a second build.
    let package = "[package]\nname = 'formatted'\nedition = '2024'\n[profile.dev]\ndebug = 'line-tables-only'\n";
    let project = Project::new(&[
        ("Cargo.toml", &(package.to_owned() + &dependencies)),
        ("Cargo.lock", &fs::read_to_string(checkout().join("Cargo.lock")).unwrap()),
        ("src/main.rs", &program),
        ("sales.csv", tables[0]),
        ("shops.csv", tables[1]),
    ]);

    project.run("cargo pipefmt").clean();
    assert_eq!(project.read("src/main.rs").matches(" |> ").count(), program.matches("|>").count());
    project.run("cargo fmt --check").clean();
    assert_eq!(project.build("cargo run --quiet --offline").clean(), blocks(&page, "text").concat());
}
