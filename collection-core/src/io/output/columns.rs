//! The columns that rows have shown so far, as a tree of their parts. A *node* is the index of one part.

use super::naming::Names;
use crate::support::tables::map::Map;

/// The node of the whole row.
pub(super) const ROW: usize = 0;

#[derive(Default)]
struct Part {
    positions: Vec<usize>,
    names: Map<String, usize>,
    has_value: bool,
    /// It may have no parts, and is no column even then.
    is_container: bool,
}

pub(super) struct Columns {
    parts: Vec<Part>,
}

pub(super) struct Column {
    pub(super) node: usize,
    pub(super) name: String,
}

impl Default for Columns {
    fn default() -> Self {
        Self { parts: vec![Part::default()] }
    }
}

impl Columns {
    pub(super) fn node_count(&self) -> usize {
        self.parts.len()
    }

    pub(super) fn note_value(&mut self, node: usize) {
        self.parts[node].has_value = true;
    }

    pub(super) fn note_container(&mut self, node: usize) {
        self.parts[node].is_container = true;
    }

    /// Whether some part has only ever been `None`, and so may yet turn out to be several columns.
    pub(super) fn has_unknown(&self) -> bool {
        self.parts.iter().any(|part| !part.has_value && !part.is_container)
    }

    pub(super) fn at_position(&mut self, parent: usize, position: usize) -> usize {
        if self.parts[parent].positions.len() == position {
            let node = self.add();
            self.parts[parent].positions.push(node);
        }
        self.parts[parent].positions[position]
    }

    /// Most rows have their names in one order, so `position` spares most of them a hash.
    pub(super) fn named(&mut self, parent: usize, name: &str, position: usize) -> usize {
        let names = &self.parts[parent].names;
        let in_place = names.get_index(position).filter(|(known, _)| *known == name).map(|(_, node)| node);
        if let Some(node) = in_place.or_else(|| names.get(name)) {
            return *node;
        }
        let node = self.add();
        self.parts[parent].names.insert(name.to_owned(), node);
        node
    }

    fn add(&mut self) -> usize {
        self.parts.push(Part::default());
        self.parts.len() - 1
    }

    /// From left to right. A part inside a field is named as `field.part`.
    pub(super) fn in_order(&self) -> Vec<Column> {
        let (mut columns, mut names, mut unvisited) = (Vec::new(), Names::default(), vec![(ROW, String::new())]);
        while let Some((node, path)) = unvisited.pop() {
            let Part { positions, names: named, has_value, is_container } = &self.parts[node];
            if *has_value || !is_container {
                columns.push(Column { node, name: names.next(&path) });
            }
            let within = |name: &str| if path.is_empty() { name.to_owned() } else { format!("{path}.{name}") };
            let numbered = |position: usize| if path.is_empty() { String::new() } else { format!("{path}.{position}") };
            unvisited.extend(named.iter().rev().map(|(name, node)| (*node, within(name))));
            unvisited.extend(positions.iter().enumerate().rev().map(|(position, node)| (*node, numbered(position))));
        }
        columns
    }
}
