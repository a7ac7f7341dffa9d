//! Keeps the table of function positions in step with the operations' signatures.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{FnArg, Item, ItemFn, Signature, Type, Visibility};

use crate::pipe::rewrite::rules;
use crate::pipe::table::{self, Key, Kind, Module, Note, Role, TABLE};

/// Their functions are not fitted to items, but for the last, whose are fitted as their namesakes' are.
const NOT_OPERATIONS: [&str; 6] = ["private", "support", "generate", "io", "json", "predicate.rs"];

fn library_functions(left_out: &[&str]) -> Vec<(String, ItemFn)> {
    public_functions(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../collection-core/src"), left_out)
}

/// The operations, and whatever else has a row under the name of its module.
fn operations() -> Vec<(String, ItemFn)> {
    let writers = library_functions(&["private", "support"]).into_iter().filter(|(name, _)| name.starts_with("io::"));
    library_functions(&NOT_OPERATIONS).into_iter().chain(writers).collect()
}

/// Each with the name that the table has for it, which in some modules includes that of the module.
fn public_functions(path: &Path, left_out: &[&str]) -> Vec<(String, ItemFn)> {
    if left_out.iter().any(|name| path.ends_with(name)) {
        return Vec::new();
    }
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .flat_map(|entry| public_functions(&entry.unwrap().path(), left_out))
            .collect();
    }
    let module = path.iter().rev().take_while(|folder| *folder != "src").last().unwrap().to_string_lossy();
    let public = |item| match item {
        Item::Fn(function) if matches!(function.vis, Visibility::Public(_)) => {
            let qualified = format!("{module}::{}", function.sig.ident);
            let is_listed = table::entries_of(&qualified).next().is_some();
            Some((if is_listed || module == "agg" { qualified } else { function.sig.ident.to_string() }, function))
        }
        _ => None,
    };
    syn::parse_file(&fs::read_to_string(path).unwrap()).unwrap().items.into_iter().filter_map(public).collect()
}

/// Finds the role that the `Fn(…)` bound of one type gives it.
struct RoleOf(String, Role);

impl Visit<'_> for RoleOf {
    fn visit_type_param(&mut self, parameter: &syn::TypeParam) {
        if parameter.ident == self.0 {
            visit::visit_type_param(self, parameter);
        }
    }

    fn visit_predicate_type(&mut self, predicate: &syn::PredicateType) {
        if predicate.bounded_ty.to_token_stream().to_string() == self.0 {
            visit::visit_predicate_type(self, predicate);
        }
    }

    fn visit_parenthesized_generic_arguments(&mut self, arguments: &syn::ParenthesizedGenericArguments) {
        self.1 = match (arguments.inputs.len(), matches!(arguments.inputs[0].ty, Type::Reference(_))) {
            (1, false) => Role::Give,
            (1, true) => Role::Lend,
            (_, false) => Role::Fold,
            (_, true) => Role::Compare,
        };
    }
}

fn roles(signature: &Signature) -> Vec<Role> {
    let role = |input: &FnArg| {
        let FnArg::Typed(parameter) = input else { unreachable!("a free function has no receiver") };
        let mut found = RoleOf(parameter.ty.to_token_stream().to_string(), Role::Value);
        found.visit_type(&parameter.ty);
        found.visit_generics(&signature.generics);
        found.1
    };
    signature.inputs.iter().map(role).collect()
}

/// A signature shows that a function is lent an item, but not what becomes of its result.
fn agrees(listed: Role, declared: Role) -> bool {
    match listed {
        Role::Callee | Role::Stage => true,
        Role::Try => declared == Role::Give,
        Role::Keyed(_) => declared == Role::Lend,
        Role::Aggregates => declared == Role::Value,
        _ => listed == declared,
    }
}

#[test]
fn the_table_says_what_the_signatures_say() {
    let mut seen = BTreeSet::new();
    for (name, function) in operations() {
        let declared = roles(&function.sig);
        let entry = (0..=declared.len())
            .find_map(|count| table::find_name(&name, count).filter(|entry| count + entry.values() == declared.len()));
        let Some(entry) = entry else {
            let is_curried = function.attrs.iter().any(|attribute| attribute.path().is_ident("curry"));
            let is_unfitted = table::entries_of(&name).any(|entry| entry.kind == Kind::Unfitted);
            let is_exempt = (declared.len() < 2 || is_curried) && declared.iter().all(|role| *role == Role::Value);
            assert!(is_exempt, "`{name}` takes arguments, so it belongs in the table");
            let takes_items = function.sig.to_token_stream().to_string().contains("IntoIterator");
            assert!(is_unfitted || !takes_items, "`{name}` takes items, so it belongs in the table");
            continue;
        };
        for (listed, declared) in entry.roles.iter().zip(&declared) {
            assert!(agrees(*listed, *declared), "`{name}` has {declared:?} where the table has {listed:?}");
        }
        seen.insert(name);
    }
    // A declarative macro defines the comparisons of `op`, so they cannot be read here.
    let listed = TABLE.iter().filter(|entry| {
        entry.kind != Kind::Unfitted && (entry.kind, entry.roles) != (Kind::Combinator(1), &[Role::Value])
    });
    let unknown: Vec<_> = listed.flat_map(|entry| entry.names()).filter(|name| !seen.contains(*name)).collect();
    assert!(unknown.is_empty(), "the table lists {unknown:?}, which are not operations");
}

#[test]
fn the_operations_that_track_their_caller_are_called_directly() {
    let tracks = |(_, function): &(String, ItemFn)| {
        function.sig.inputs.len() > 1
            && function.attrs.iter().any(|attribute| attribute.path().is_ident("track_caller"))
    };
    let functions = library_functions(&["private", "support", "generate"]);
    let names: BTreeSet<String> = functions.into_iter().filter(tracks).map(|(name, _)| name).collect();
    let rows = TABLE.iter().filter(|entry| entry.has(Note::ChecksArguments));
    assert_eq!(names, rows.flat_map(|entry| entry.names().map(String::from)).collect());
}

#[test]
fn the_runtime_has_every_name_that_expansions_ask_about() {
    let runtime = table::names().to_string().replace(' ', "");
    let rows = TABLE.iter().filter(|entry| entry.is_asked_about());
    let names = rows.flat_map(|entry| entry.names()).chain(rules::names_asked_about());
    let missing: Vec<_> = names.filter(|name| !runtime.contains(&format!("::{name}("))).collect();
    assert!(missing.is_empty(), "`twin::names` lacks {missing:?}");
}

#[test]
fn the_table_lists_every_parallel_form() {
    let is_parallel =
        |(_, function): &(String, ItemFn)| function.sig.to_token_stream().to_string().contains("IntoParallelIterator");
    let forms = library_functions(&NOT_OPERATIONS).into_iter().filter(is_parallel);
    let forms = forms.map(|(_, function)| function.sig.ident.to_string());
    let listed = table::PARALLEL.iter().flat_map(|(names, _)| names.split(' ').map(String::from));
    assert_eq!(BTreeSet::from_iter(forms), BTreeSet::from_iter(listed));
}

#[test]
fn a_name_with_its_module_needs_nothing_but_its_row() {
    for entry in TABLE.iter().filter(|entry| entry.has_module()) {
        let needs_twin = entry.roles.iter().any(|role| matches!(role, Role::Keyed(Key::Compared | Key::Hashed)));
        assert!(entry.names().all(|name| name.contains("::")) && !entry.is_asked_about() && !needs_twin, "{entry:?}");
    }
}

#[test]
fn the_table_knows_each_operation_that_returns_a_result() {
    let returns_result =
        |(_, function): &(String, ItemFn)| function.sig.output.to_token_stream().to_string().starts_with("-> Result <");
    let results: Vec<_> = library_functions(&NOT_OPERATIONS).into_iter().filter(returns_result).collect();
    assert!(!results.is_empty());
    for (name, _) in results {
        assert!(table::entries_of(&name).any(|entry| entry.has(Note::GivesResult)), "`{name}` lacks the note");
    }
}

/// Whether the result's type names the input's, a function's, or something that hides either.
fn may_hold_input(signature: &Signature) -> bool {
    let text = |tokens: &dyn ToTokens| tokens.to_token_stream().to_string();
    let types = signature
        .inputs
        .iter()
        .filter_map(|input| if let FnArg::Typed(typed) = input { Some(text(&typed.ty)) } else { None });
    let roles = roles(signature);
    let last = roles.len() - 1;
    let held = Vec::from_iter(types.enumerate().filter(|(index, _)| *index == last || roles[*index] != Role::Value));
    let output = text(&signature.output);
    let words = Vec::from_iter(output.split(' '));
    words.iter().enumerate().any(|(index, word)| {
        let is_projected = matches!(words.get(index + 1), Some(&"::" | &"as"));
        let is_held = |(_, ty): &(usize, String)| ty == word && !is_projected;
        ["IntoIter", "Iter", "impl", "Stage"].contains(word) || word.starts_with('\'') || held.iter().any(is_held)
    })
}

#[test]
fn the_table_knows_which_results_hold_their_input() {
    let mut wrong = Vec::new();
    for (name, function) in library_functions(&["private", "support", "generate", "io", "json", "dataflow"]) {
        let Some(count) = function.sig.inputs.len().checked_sub(1) else { continue };
        let Some(entry) = table::find_name(&name, count).filter(|entry| entry.takes_items) else { continue };
        let is_parallel = function.sig.to_token_stream().to_string().contains("IntoParallelIterator");
        if entry.in_module(if is_parallel { Module::Parallel } else { Module::Unnamed }).holds_input
            != may_hold_input(&function.sig)
        {
            wrong.push(function.sig.to_token_stream().to_string());
        }
    }
    assert!(wrong.is_empty(), "the rows of these are wrong about `holds_input`: {wrong:#?}");
}
