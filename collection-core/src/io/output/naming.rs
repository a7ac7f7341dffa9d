//! Gives every column a name of its own.

use std::collections::HashSet;

#[derive(Default)]
pub(super) struct Names(HashSet<String>);

impl Names {
    /// The name for the next column. One that has none gets its number, and one that repeats a suffix.
    pub(super) fn next(&mut self, wanted: &str) -> String {
        let stem = if wanted.is_empty() { format!("column_{}", self.0.len() + 1) } else { wanted.to_owned() };
        let (mut name, mut count) = (stem.clone(), 1);
        while !self.0.insert(name.clone()) {
            count += 1;
            name = format!("{stem}_{count}");
        }
        name
    }
}
