//! From rows that name their parents to a forest.

use super::forest::{Forest, Node};
use crate::support::tables::hash_key::HashKey;
use crate::support::tables::map::Map;
use indexmap::map::Entry;
use std::{
    error::Error,
    fmt::{self, Debug, Display, Formatter},
};

/// Returns the forest in which each row is a child of the row whose `id` is its `parent`, in input order.
///
/// ```
/// # use collection_core::prelude::*;
/// let rows = [(2, Some(1)), (1, None), (3, Some(1))];
/// let forest = pipe!(rows |> nest(_.0, _.1)).unwrap();
/// assert_eq!(pipe!(&forest[0].children |> map(_.item.0) |> to_vec), [2, 3]);
/// ```
///
/// A row whose parent is `None`, or is not among the rows, is a root.
///
/// # Errors
///
/// If two rows have one id, or a row is its own ancestor.
pub fn nest<I, K, F, G>(mut id: F, mut parent: G, rows: I) -> Result<Forest<I::Item>, NestError<K>>
where
    I: IntoIterator,
    K: HashKey,
    F: FnMut(&I::Item) -> K,
    G: FnMut(&I::Item) -> Option<K>,
{
    let mut nodes = Map::default();
    let mut parent_ids = Vec::new();
    for (row, item) in rows.into_iter().enumerate() {
        parent_ids.push(parent(&item));
        match nodes.entry(id(&item)) {
            Entry::Vacant(slot) => slot.insert(Some(Node { item, children: Forest::default() })),
            Entry::Occupied(first) => {
                return Err(NestError::RepeatedId { first_row: first.index(), row, id: first.swap_remove_entry().0 });
            }
        };
    }
    let parents: Vec<Option<usize>> = parent_ids.into_iter().map(|id| nodes.get_index_of(&id?)).collect();
    let mut children = vec![Vec::new(); parents.len()];
    let mut roots = Vec::new();
    for (row, parent) in parents.iter().enumerate() {
        parent.map_or(&mut roots, |parent| &mut children[parent]).push(row);
    }

    for row in parents_first(&roots, &children).into_iter().rev() {
        let below: Forest<I::Item> = children[row].iter().filter_map(|child| nodes[*child].take()).collect();
        if let Some(node) = &mut nodes[row] {
            node.children = below;
        }
    }
    let forest: Forest<I::Item> = roots.into_iter().filter_map(|root| nodes[root].take()).collect();

    // A row that no root reaches is on a cycle or below one, and enough steps upwards end on that cycle.
    let Some(stranded) = nodes.values().position(Option::is_some) else { return Ok(forest) };
    let row = (0..parents.len()).fold(stranded, |row, _| parents[row].unwrap_or(row));
    let id = nodes.into_keys().nth(row).expect("every row has an id");
    Err(NestError::Cycle { id, row })
}

/// The rows that can be reached from `roots`, breadth first.
fn parents_first(roots: &[usize], children: &[Vec<usize>]) -> Vec<usize> {
    let mut order = roots.to_vec();
    let mut expanded = 0;
    while let Some(&row) = order.get(expanded) {
        order.extend(&children[row]);
        expanded += 1;
    }
    order
}

/// Why the rows given to [`nest`] are not a forest. Rows are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NestError<K> {
    /// Two rows have one id.
    RepeatedId {
        /// The id.
        id: K,
        /// The first row that has it.
        first_row: usize,
        /// The second.
        row: usize,
    },
    /// A row is its own ancestor.
    Cycle {
        /// The id of a row on the cycle.
        id: K,
        /// That row.
        row: usize,
    },
}

impl<K: Debug> Display for NestError<K> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::RepeatedId { id, first_row, row } => {
                write!(formatter, "the id {id:?} is repeated, at indexes {first_row} and {row}")
            }
            Self::Cycle { id, row } => {
                write!(formatter, "the id {id:?}, at index {row}, is its own ancestor: the parents form a cycle")
            }
        }
    }
}

impl<K: Debug> Error for NestError<K> {}
