//! The manual covers the whole library, and all of it is tested.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{BrokenLink, Event, LinkType, Options, Parser, Tag};
use syn::{Attribute, Ident, Item, ItemFn, Visibility};

/// Pages whose code needs a crate of its own.
const TESTED_APART: &[&str] = &["dataflow.md", "tutorial.md"];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let expand = |path: PathBuf| if path.is_dir() { files_in(&path) } else { vec![path] };
    fs::read_dir(folder).unwrap().flat_map(|entry| expand(entry.unwrap().path())).collect()
}

fn pages() -> Vec<String> {
    let names = files_in(&root().join("docs")).into_iter().map(|path| path.file_name().unwrap().display().to_string());
    names.filter(|name| name.ends_with(".md")).collect()
}

fn is_hidden(attribute: &Attribute) -> bool {
    attribute.path().is_ident("doc") && attribute.parse_args::<Ident>().is_ok_and(|word| word == "hidden")
}

/// Every public function, with the module that it is in.
fn functions() -> Vec<(String, ItemFn)> {
    let source = root().join("collection-core/src");
    let mut functions = Vec::new();
    for path in files_in(&source) {
        let mut folders = path.strip_prefix(&source).unwrap().iter();
        let module = Path::new(folders.find(|name| *name != "operations" && *name != "functions").unwrap());
        let module = module.with_extension("");
        if module == Path::new("private") || module == Path::new("support") {
            continue;
        }
        for item in syn::parse_file(&read(&path)).unwrap().items {
            if let Item::Fn(function @ ItemFn { vis: Visibility::Public(_), .. }) = item
                && !function.attrs.iter().any(is_hidden)
            {
                functions.push((module.display().to_string(), function));
            }
        }
    }
    assert!(functions.len() > 200);
    functions
}

fn has_code(page: &str, name: &str) -> bool {
    ['`', '(', ':'].iter().any(|end| page.contains(&format!("`{name}{end}")))
}

#[test]
fn every_function_is_on_its_page() {
    let is_missing = |(module, function): &(String, ItemFn)| {
        let (name, qualified) = (function.sig.ident.to_string(), format!("{module}::{}", function.sig.ident));
        match module.as_str() {
            "combinators" | "op" | "predicate" => !has_code(&read("docs/currying.md"), &name),
            "io" | "json" => !has_code(&(read("docs/files-and-json.md") + &read("docs/rows.md")), &qualified),
            "generate" => !has_code(&read("docs/generators.md"), &qualified),
            "agg" => !has_code(&read("docs/queries.md"), &qualified),
            "dataflow" => !has_code(&read("docs/dataflow.md"), &qualified),
            "par" => !has_code(&read("docs/parallel.md"), &qualified),
            "series" => !has_code(&read("docs/series.md"), &name),
            "stream" => !has_code(&read("docs/streams.md"), &name),
            _ => !has_code(&read("docs/operations.md"), &name),
        }
    };
    let missing: Vec<_> = functions().into_iter().filter(is_missing).map(|(_, f)| f.sig.ident.to_string()).collect();
    assert!(missing.is_empty(), "the manual lacks {missing:?}");
}

#[test]
fn every_alias_is_on_the_migration_page() {
    let (page, mut aliases) = (read("docs/migration.md"), Vec::new());
    for attribute in functions().into_iter().flat_map(|(_, function)| function.attrs) {
        if let (true, Ok(list)) = (attribute.path().is_ident("doc"), attribute.meta.require_list()) {
            aliases.extend(list.tokens.to_string().split('"').skip(1).step_by(2).map(str::to_owned));
        }
    }
    assert!(aliases.len() > 200);
    aliases.retain(|alias| !has_code(&page, alias));
    assert!(aliases.is_empty(), "the migration page lacks {aliases:?}");
}

#[test]
fn every_page_is_in_the_readme_and_runs_as_doc_tests() {
    let (readme, doctests) = (read("README.md"), read("docs/doctests.rs"));
    for page in pages() {
        assert!(readme.contains(&format!("(docs/{page})")), "the README does not link to {page}");
        let is_run = doctests.contains(&format!("\"{page}\"")) || TESTED_APART.contains(&page.as_str());
        assert!(is_run, "docs/doctests.rs does not include {page}");
    }
}

#[test]
fn every_page_is_in_the_rustdoc() {
    let manual = read("collection-core/src/manual.rs");
    for page in pages() {
        assert!(manual.contains(&format!("\"{page}\"")), "collection-core/src/manual.rs does not include {page}");
    }
}

#[test]
fn every_link_works_in_the_repository_and_in_the_rustdoc() {
    for page in pages() {
        let text = read(format!("docs/{page}"));
        let undefined = |link: BrokenLink| link.reference.ends_with(".md").then(|| ("nowhere".into(), "".into()));
        for event in Parser::new_with_broken_link_callback(&text, Options::ENABLE_TABLES, Some(undefined)) {
            if let Event::Start(Tag::Link { link_type, dest_url, id, .. } | Tag::Image { link_type, dest_url, id, .. }) =
                event
                && !dest_url.starts_with('#')
                && !dest_url.starts_with("https://")
            {
                let is_beside_it = !dest_url.contains('/') && root().join("docs").join(&*dest_url).is_file();
                assert!(
                    is_beside_it && link_type == LinkType::Reference && id == dest_url,
                    "{page} links to {dest_url}: write `[text][page.md]`, and `[page.md]: page.md` at the end"
                );
            }
        }
    }
}
