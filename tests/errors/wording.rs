//! The parts of an error that do not depend on the compiler's version.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;

pub fn line_of_first_error(diagnostics: &str, case: &Path) -> Option<usize> {
    let file = format!("{}:", case.file_name()?.to_str()?);
    let from_the_error = diagnostics.lines().skip_while(|line| !line.starts_with("error"));
    let (_, position) = from_the_error.filter(|line| line.contains("--> ")).find_map(|line| line.split_once(&file))?;
    position.split(':').next()?.parse().ok()
}

/// The stretches of prose between the `{…}` of every string in both crates, which is where our messages come from.
pub fn our_phrases() -> BTreeSet<String> {
    let crates = ["collection-core/src", "collection-macros/src"];
    let strings = crates.iter().flat_map(|folder| strings_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)));
    let phrases = |text: String| {
        let stretches = text.split(['{', '}', '\n']).filter(|stretch| stretch.split_whitespace().count() >= 3);
        stretches.map(str::to_owned).collect::<Vec<_>>()
    };
    strings.flat_map(phrases).collect()
}

fn strings_under(path: &Path) -> Vec<String> {
    if path.ends_with("tests") {
        Vec::new()
    } else if path.is_dir() {
        fs::read_dir(path).unwrap().flat_map(|entry| strings_under(&entry.unwrap().path())).collect()
    } else {
        strings_in(fs::read_to_string(path).unwrap().parse().unwrap())
    }
}

fn strings_in(tokens: TokenStream) -> Vec<String> {
    let strings = |token| match token {
        TokenTree::Ident(_) | TokenTree::Punct(_) => Vec::new(),
        TokenTree::Group(group) => strings_in(group.stream()),
        TokenTree::Literal(literal) => match Lit::new(literal) {
            Lit::Str(text) => vec![text.value()],
            _ => Vec::new(),
        },
    };
    let is_doc_comment = matches!(tokens.clone().into_iter().next(), Some(TokenTree::Ident(word)) if word == "doc");
    if is_doc_comment { Vec::new() } else { tokens.into_iter().flat_map(strings).collect() }
}
