//! What the user has said of a file, and what its header says.

use std::borrow::Cow;

use super::numbers::Mark;
use super::shape::Shape;
use crate::io::DEFAULT_LIMIT;
use crate::io::error::BadRow;

#[derive(Clone, Copy)]
pub(super) struct Options {
    pub(super) separator: Option<u8>,
    pub(super) mark: Option<Mark>,
    pub(super) has_header: Option<bool>,
    pub(super) skips_extra_cells: bool,
    pub(super) has_literal_quotes: bool,
    pub(super) limit: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            separator: None,
            mark: None,
            has_header: None,
            skips_extra_cells: false,
            has_literal_quotes: false,
            limit: DEFAULT_LIMIT,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub(super) separator: u8,
    pub(super) has_quoting: bool,
}

#[derive(Clone)]
pub(super) struct Layout {
    pub(super) dialect: Dialect,
    pub(super) shape: Shape,
    /// Up to the last that is not empty. Without a header there are none.
    pub(super) names: Vec<String>,
    /// The column of each field that has one, if the row is a struct that takes its cells by name.
    pub(super) fields: Vec<(&'static str, usize)>,
    /// The header has every name in quotes, so they say nothing about a cell.
    pub(super) quotes_all: bool,
}

impl Layout {
    #[inline]
    pub(super) fn width(&self) -> Option<usize> {
        Some(self.names.len()).filter(|width| *width > 0)
    }

    /// Where the header has no name, this is the column's number.
    pub(super) fn name_of(&self, column: usize) -> Cow<'_, str> {
        let name = self.names.get(column).filter(|name| !name.is_empty());
        name.map_or_else(|| (column + 1).to_string().into(), Cow::from)
    }

    /// For a column that is missing or doubled.
    pub(super) fn complaint(&self, cause: impl std::fmt::Display) -> BadRow {
        BadRow { cause: format!("{cause}; the header has {}", listed(&self.names)), ..BadRow::default() }
    }
}

pub(super) fn listed(names: &[impl AsRef<str>]) -> String {
    Vec::from_iter(names.iter().map(|name| format!("`{}`", name.as_ref()))).join(", ")
}
