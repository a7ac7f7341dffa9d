//! Reads which functions the library's modules export, by following their `pub use`.

use std::collections::BTreeSet;
use std::fs;

use itertools::Itertools;
use syn::{Attribute, Expr, ExprLit, File, FnArg, Item, ItemFn, Lit, MetaList, Pat, UseTree, Visibility};

pub struct Module {
    pub name: String,
    pub docs: String,
    pub functions: Vec<Function>,
}

pub struct Function {
    pub name: String,
    pub docs: String,
    pub aliases: Vec<String>,
    /// The condition of each `#[cfg]` on the way to it.
    pub gates: BTreeSet<String>,
    parameters: Vec<String>,
}

impl Function {
    pub fn call(&self) -> String {
        format!("{}({})", self.name, self.parameters.join(", "))
    }

    fn new(function: &ItemFn) -> Self {
        let parameter = |input: &FnArg| {
            let FnArg::Typed(typed) = input else { unreachable!("a free function has no receiver") };
            let Pat::Ident(binding) = &*typed.pat else { return "_".to_owned() };
            binding.ident.to_string()
        };
        let aliases = lists(&function.attrs, "doc").filter(|list| list.starts_with("alias"));
        Self {
            name: function.sig.ident.to_string(),
            docs: docs(&function.attrs),
            aliases: aliases.flat_map(|list| list.split('"').skip(1).step_by(2).map_into().collect_vec()).collect(),
            gates: lists(&function.attrs, "cfg").collect(),
            parameters: function.sig.inputs.iter().map(parameter).collect(),
        }
    }

    fn behind(mut self, attributes: &[Attribute]) -> Self {
        self.gates.extend(lists(attributes, "cfg"));
        self
    }
}

pub fn families() -> Vec<Module> {
    public_modules(&["operations".to_owned()])
}

/// The modules that are imported by name, such as `json`.
pub fn other_modules() -> Vec<Module> {
    public_modules(&[]).into_iter().filter(|module| module.name != "prelude").collect()
}

fn public_modules(parent: &[String]) -> Vec<Module> {
    let module = |item| match item {
        Item::Mod(module) if is_shown(&module.vis, &module.attrs) => {
            let name = module.ident.to_string();
            let path = [parent, std::slice::from_ref(&name)].concat();
            let functions = functions(&path).into_iter().map(|function| function.behind(&module.attrs)).collect();
            Some(Module { name, docs: docs(&parse(&path)?.attrs), functions })
        }
        _ => None,
    };
    parse(parent).unwrap().items.into_iter().filter_map(module).collect()
}

fn functions(module: &[String]) -> Vec<Function> {
    let exported = |item| match item {
        Item::Fn(function) if is_shown(&function.vis, &function.attrs) => vec![Function::new(&function)],
        // A `use` of one word names a crate.
        Item::Use(import) if is_shown(&import.vis, &import.attrs) && matches!(import.tree, UseTree::Path(_)) => {
            imported(module, &import.tree).into_iter().map(|function| function.behind(&import.attrs)).collect()
        }
        _ => Vec::new(),
    };
    parse(module).into_iter().flat_map(|file| file.items).flat_map(exported).collect()
}

fn imported(from: &[String], tree: &UseTree) -> Vec<Function> {
    let named = |name: &syn::Ident| functions(from).into_iter().find(|function| *name == function.name);
    match tree {
        UseTree::Path(path) => match path.ident.to_string().as_str() {
            "self" => imported(from, &path.tree),
            "super" => imported(&from[..from.len() - 1], &path.tree),
            "crate" => imported(&[], &path.tree),
            name => imported(&[from, &[name.to_owned()]].concat(), &path.tree),
        },
        UseTree::Group(group) => group.items.iter().flat_map(|tree| imported(from, tree)).collect(),
        UseTree::Glob(_) => functions(from),
        // The root is not searched, since it only re-exports and would lead back here.
        _ if from.is_empty() => Vec::new(),
        UseTree::Name(leaf) => Vec::from_iter(named(&leaf.ident)),
        UseTree::Rename(leaf) => {
            Vec::from_iter(named(&leaf.ident).map(|function| Function { name: leaf.rename.to_string(), ..function }))
        }
    }
}

/// `None` for a path that is not one of our files, such as another crate's.
fn parse(module: &[String]) -> Option<File> {
    let stem = crate::path("collection-core/src").join(module.join("/"));
    let candidates = [stem.join("lib.rs"), stem.join("mod.rs"), stem.with_extension("rs")];
    let source = candidates.iter().find_map(|file| fs::read_to_string(file).ok())?;
    Some(syn::parse_file(&source).unwrap())
}

fn is_shown(visibility: &Visibility, attributes: &[Attribute]) -> bool {
    matches!(visibility, Visibility::Public(_)) && !lists(attributes, "doc").contains("hidden")
}

/// What stands in the brackets of each `#[name(…)]`.
fn lists(attributes: &[Attribute], name: &str) -> impl Iterator<Item = String> {
    let lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.filter(move |list| list.path.is_ident(name)).map(|MetaList { tokens, .. }| tokens.to_string())
}

fn docs(attributes: &[Attribute]) -> String {
    let line = |attribute: &Attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if attribute.path().is_ident("doc") => Some(text.value()),
        _ => None,
    };
    attributes.iter().filter_map(line).join("\n")
}
