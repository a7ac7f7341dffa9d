//! Turning rows into columns.

use crate::support::typing::pair::Pair;
use std::{
    error::Error,
    fmt::{self, Display, Formatter},
};

/// Returns the first and the second parts of the pairs.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([(1, 'a'), (2, 'b')] |> unzip), (vec![1, 2], vec!['a', 'b']));
/// ```
pub fn unzip<I: IntoIterator<Item: Pair<Key = K, Value = V>>, K, V>(items: I) -> (Vec<K>, Vec<V>) {
    items.into_iter().map(Pair::into_pair).unzip()
}

/// Returns the columns of the rows.
///
/// ```
/// # use collection_core::prelude::*;
/// assert_eq!(pipe!([[1, 2], [3, 4]] |> transpose), Ok(vec![vec![1, 3], vec![2, 4]]));
/// ```
///
/// # Errors
///
/// At the first row whose length differs from the first row's.
pub fn transpose<I: IntoIterator<Item: IntoIterator<Item = T>>, T>(rows: I) -> Result<Vec<Vec<T>>, RaggedRow> {
    let mut rows = rows.into_iter();
    let Some(first) = rows.next() else { return Ok(Vec::new()) };
    let mut columns: Vec<Vec<T>> = first.into_iter().map(|cell| vec![cell]).collect();
    for (row, cells) in (1..).zip(rows) {
        let mut length = 0;
        for cell in cells {
            if let Some(column) = columns.get_mut(length) {
                column.push(cell);
            }
            length += 1;
        }
        if length != columns.len() {
            return Err(RaggedRow { row, length, expected: columns.len() });
        }
    }
    Ok(columns)
}

/// The error of [`transpose`]: a row is longer or shorter than the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RaggedRow {
    /// The row's index, counting from 0.
    pub row: usize,
    /// Its length.
    pub length: usize,
    /// The length of the first row.
    pub expected: usize,
}

impl Display for RaggedRow {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self { row, length, expected } = self;
        write!(formatter, "cannot transpose: row {row} has length {length}, but row 0 has length {expected}")
    }
}

impl Error for RaggedRow {}
