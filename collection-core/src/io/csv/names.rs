//! Matches the fields of a struct with the names in a header.

use std::collections::HashSet;

/// The column of each field that has one, in the order of the fields.
///
/// An exact name wins, and otherwise only letters and digits count, in any case.
pub(super) fn columns(names: &[String], fields: &[&'static str]) -> Vec<(&'static str, usize)> {
    let mut found = Vec::from_iter(fields.iter().filter_map(|field| Some((*field, position(names, field)?))));
    let loose_names = Vec::from_iter(names.iter().map(|name| loose(name)));
    for field in fields.iter().filter(|field| position(names, field).is_none()) {
        let wanted = loose(field);
        let is_free = |column: &usize| found.iter().all(|(_, taken)| taken != column);
        let column =
            (0..names.len()).filter(|column| !wanted.is_empty() && loose_names[*column] == wanted).find(is_free);
        found.extend(column.map(|column| (*field, column)));
    }
    found.sort_by_key(|(field, _)| fields.iter().position(|known| known == field));
    found
}

/// A field for which a column that no field has taken would do as well as its own.
pub(super) fn doubled_field(names: &[String], found: &[(&'static str, usize)]) -> Option<&'static str> {
    let free = Vec::from_iter((0..names.len()).filter(|column| found.iter().all(|(_, taken)| taken != column)));
    let has_double = |(field, column): &&(&str, usize)| {
        let (is_exact, wanted) = (names[*column] == *field, loose(field));
        free.iter().any(|other| if is_exact { names[*other] == *field } else { loose(&names[*other]) == wanted })
    };
    found.iter().find(has_double).map(|(field, _)| *field)
}

pub(super) fn doubled_name(names: &[String]) -> Option<&str> {
    let mut seen = HashSet::new();
    names.iter().map(String::as_str).find(|name| !name.is_empty() && !seen.insert(*name))
}

fn position(names: &[String], field: &str) -> Option<usize> {
    names.iter().position(|name| name == field)
}

fn loose(name: &str) -> String {
    name.chars().flat_map(char::to_lowercase).filter(|character| character.is_alphanumeric()).collect()
}
