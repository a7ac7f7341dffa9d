//! All that the macro knows about each operation, by the end of its path.

mod entry;
mod names;
mod rows;

use syn::{Expr, Ident};

pub use self::entry::{Entry, Key, Kind, Note, Reads, Role};
pub use self::names::names;
pub use self::rows::TABLE;
use crate::syntax::expression::last_name;

/// Finds a callee by its path and the number of arguments before the piped value. A name with its module wins.
pub fn find(callee: &Expr, arguments: usize) -> Option<Entry> {
    let (name, module) = (last_name(callee)?.to_string(), module_of(callee));
    let qualified = module.and_then(|module| find_name(&format!("{module}::{name}"), arguments));
    let entry = qualified.or_else(|| find_name(&name, arguments))?;
    Some(module.map_or(entry, |module| entry.in_module(&module.to_string())))
}

pub fn find_name(name: &str, arguments: usize) -> Option<Entry> {
    entries_of(name).find(|entry| entry.roles.len() == arguments)
}

pub fn takes_arguments(name: &str) -> bool {
    entries_of(name).any(|entry| entry.kind != Kind::Unfitted && !entry.roles.is_empty())
}

pub fn entries_of(name: &str) -> impl Iterator<Item = Entry> {
    TABLE.iter().copied().filter(move |entry| entry.has_name(name))
}

/// Whether the callee is named through `par`.
pub fn is_parallel(callee: &Expr) -> bool {
    module_of(callee).is_some_and(|module| module == "par")
}

/// The segment of a path that comes before its last.
pub fn module_of(callee: &Expr) -> Option<&Ident> {
    let Expr::Path(callee) = callee else { return None };
    callee.path.segments.iter().rev().nth(1).map(|segment| &segment.ident)
}
