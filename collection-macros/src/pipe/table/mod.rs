//! All that the macro knows about each operation, by the end of its path.

mod entry;
mod name_filter;
mod names;
mod routed_calls;
mod rows;

use syn::{Expr, Ident};

pub use self::entry::{Entry, Key, Kind, Module, Note, Reads, Role};
use self::name_filter::NameFilter;
pub use self::names::names;
pub use self::routed_calls::routed_calls;
pub use self::rows::{PARALLEL, TABLE};
use crate::syntax::expression::last_name;

/// Finds a callee by its path and the number of arguments before the piped value. A name with its module wins.
pub fn find(callee: &Expr, arguments: usize) -> Option<Entry> {
    let qualified = qualified_name(callee).and_then(|name| find_name(&name, arguments));
    let entry = qualified.or_else(|| find_name(&last_name(callee)?.to_string(), arguments))?;
    Some(entry.in_module(module_of(callee)))
}

pub fn find_name(name: &str, arguments: usize) -> Option<Entry> {
    entries_of(name).find(|entry| entry.roles.len() == arguments)
}

pub fn has_parallel_form(name: &str) -> bool {
    PARALLEL.iter().any(|(names, _)| names.split(' ').any(|own| own == name))
}

pub fn takes_arguments(name: &str) -> bool {
    entries_of(name).any(|entry| entry.kind != Kind::Unfitted && !entry.roles.is_empty())
}

pub fn entries_of(name: &str) -> impl Iterator<Item = Entry> {
    let sought = NameFilter::of(name);
    TABLE.iter().filter(move |entry| entry.name_filter.may_share_a_name(sought) && entry.has_name(name)).copied()
}

pub fn module_of(callee: &Expr) -> Module {
    before_name(callee).map_or(Module::Unnamed, |module| Module::named(&module.to_string()))
}

/// The callee's name, if the path could be that of the prelude's function.
pub fn prelude_name(callee: &Expr) -> Option<&Ident> {
    let has_own_row = qualified_name(callee).is_some_and(|name| entries_of(&name).next().is_some());
    last_name(callee).filter(|_| !has_own_row && matches!(module_of(callee), Module::Unnamed | Module::Other))
}

fn qualified_name(callee: &Expr) -> Option<String> {
    Some(format!("{}::{}", before_name(callee)?, last_name(callee)?))
}

fn before_name(callee: &Expr) -> Option<&Ident> {
    let Expr::Path(callee) = callee else { return None };
    callee.path.segments.iter().rev().nth(1).map(|segment| &segment.ident)
}

#[cfg(test)]
mod tests {
    use super::{TABLE, entries_of};

    #[test]
    fn every_name_finds_its_row() {
        assert!(TABLE.iter().all(|row| row.names().all(|name| entries_of(name).any(|found| found == *row))));
    }
}
