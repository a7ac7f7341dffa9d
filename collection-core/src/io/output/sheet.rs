//! Rows that have been made flat, and wait to be printed.

use std::fmt::{Display, Write};
use std::ops::Range;

use super::columns::{Column, Columns};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Text,
    Number,
    Truth,
}

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    pub(super) kind: Kind,
}

struct Held {
    node: usize,
    text: Range<usize>,
    kind: Kind,
}

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) columns: Columns,
    /// A map has been seen, so any row may bring a new column.
    pub(super) has_map: bool,
    /// A row has been a list, and the next may be a longer one.
    pub(super) has_list: bool,
    text: String,
    cells: Vec<Held>,
    /// Where the cells of each row end.
    row_ends: Vec<usize>,
}

impl Sheet {
    pub(super) fn push(&mut self, node: usize, value: impl Display, kind: Kind) {
        let start = self.text.len();
        // Only a `Display` of the user's can fail, and what it has written until then is kept.
        _ = write!(self.text, "{value}");
        self.columns.note_value(node);
        self.cells.push(Held { node, text: start..self.text.len(), kind });
    }

    pub(super) fn end_row(&mut self) {
        self.row_ends.push(self.cells.len());
    }

    /// All the values in one text.
    pub(super) fn joined(&self) -> String {
        Vec::from_iter(self.cells.iter().map(|cell| &self.text[cell.text.clone()])).join(", ")
    }

    pub(super) fn held_bytes(&self) -> usize {
        self.text.len() + size_of_val(&*self.cells) + size_of_val(&*self.row_ends)
    }

    /// Forgets the rows, but not their columns.
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.cells.clear();
        self.row_ends.clear();
    }

    /// Calls `print` with the cells of each row, one for each column.
    pub(super) fn for_each_row<'a>(&'a self, columns: &[Column], mut print: impl FnMut(&[Option<Cell<'a>>])) {
        let mut places = vec![0; self.columns.node_count()];
        columns.iter().enumerate().for_each(|(place, column)| places[column.node] = place);
        let (mut row, mut start) = (vec![None; columns.len()], 0);
        for &end in &self.row_ends {
            for Held { node, text, kind } in &self.cells[start..end] {
                row[places[*node]] = Some(Cell { text: &self.text[text.clone()], kind: *kind });
            }
            print(&row);
            row.fill(None);
            start = end;
        }
    }
}
