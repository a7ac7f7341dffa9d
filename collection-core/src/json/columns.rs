//! Rows turned into columns.

use super::row::Row;
use crate::support::tables::map::Map;

/// A map from each field to its value in every row, null where a row lacks it.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let table = pipe!([json!({"a": 1}), json!({"a": 2, "b": 3})] |> json::columns);
/// assert_eq!(table["a"], [1, 2]);
/// assert_eq!(table["b"], [json!(null), json!(3)]);
/// ```
///
/// The fields of a list are its indexes, and a scalar has none.
#[doc(alias = "transpose")]
pub fn columns<I: IntoIterator<Item: Row>>(rows: I) -> Map<String, Vec<I::Item>> {
    let mut columns = Map::default();
    let mut height = 0;
    for row in rows {
        add_row(&mut columns, height, row);
        height += 1;
    }
    columns.values_mut().for_each(|column| pad(column, height));
    columns
}

fn add_row<R: Row>(columns: &mut Map<String, Vec<R>>, rows_above: usize, row: R) {
    row.for_each_field(|name, value| {
        let column = match columns.get_index_of(&*name) {
            Some(index) => &mut columns[index],
            None => columns.entry(name.into_owned()).or_default(),
        };
        pad(column, rows_above);
        column.push(value);
    });
}

fn pad<R: Row>(column: &mut Vec<R>, height: usize) {
    column.resize_with(height, R::null);
}
