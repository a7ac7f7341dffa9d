//! Writing a value into each row.

use std::error::Error;
use std::fmt::{self, Display, Formatter};
use std::iter::{Enumerate, Fuse, FusedIterator};

use serde_json::Value;

use super::path::{Key, Path};
use super::row::Row;

/// Yields each row with the next of `values` set at `path`, or null once they run out.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let rows = [json!({}), json!({"rank": "none"}), json!({"rank": {"was": 9}})];
/// assert_eq!(
///     pipe!(rows |> json::insert("rank.now", 1..) |> to_vec),
///     [json!({"rank": {"now": 1}}), json!({"rank": "none"}), json!({"rank": {"was": 9, "now": 3}})],
/// );
/// ```
///
/// Objects are made where the way is missing or null, and an index one past the end of a list adds to it. A row that
/// has anything else in the way passes unchanged, and its value goes unused; [`try_insert`] reports such rows.
/// Borrowed rows are cloned.
///
/// # Panics
///
/// If `path` is not a [`Path`], or has a wildcard.
#[track_caller]
pub fn insert<V, I>(path: &str, values: V, rows: I) -> Insert<V::IntoIter, I::IntoIter>
where
    V: IntoIterator<Item: Into<Value>>,
    I: IntoIterator<Item: Row>,
{
    Insert(TryInsert::new(Path::argument_without_wildcard("insert", path), values.into_iter(), rows.into_iter()))
}

/// Like [`insert`], but a row that has something in the way is an error, which holds the row and its value.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let error = pipe!([json!({}), json!({"a": 5})] |> json::try_insert("a.b", 1..) |> try_to_vec).unwrap_err();
/// assert_eq!(error.to_string(), "cannot insert at `a.b` in the row at index 1: a number has no place for `b`");
/// assert_eq!(error.into_parts(), (json!({"a": 5}), json!(2)));
/// ```
#[track_caller]
pub fn try_insert<V, I>(path: &str, values: V, rows: I) -> TryInsert<V::IntoIter, I::IntoIter>
where
    V: IntoIterator<Item: Into<Value>>,
    I: IntoIterator<Item: Row>,
{
    TryInsert::new(Path::argument_without_wildcard("try_insert", path), values.into_iter(), rows.into_iter())
}

/// The iterator of [`try_insert`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TryInsert<V, I> {
    path: Path,
    values: Fuse<V>,
    rows: Enumerate<Fuse<I>>,
}

impl<V: Iterator, I: Iterator> TryInsert<V, I> {
    fn new(path: Path, values: V, rows: I) -> Self {
        Self { path, values: values.fuse(), rows: rows.fuse().enumerate() }
    }
}

impl<V: Iterator<Item: Into<Value>>, I: Iterator<Item: Row>> Iterator for TryInsert<V, I> {
    type Item = Result<Value, InsertError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.rows.next().map(|row| set(&self.path, self.values.next(), row))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rows.size_hint()
    }

    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, start: B, f: F) -> B {
        self.rows.map(|row| set(&self.path, self.values.next(), row)).fold(start, f)
    }
}

impl<V: Iterator<Item: Into<Value>>, I: ExactSizeIterator<Item: Row>> ExactSizeIterator for TryInsert<V, I> {}
impl<V: Iterator<Item: Into<Value>>, I: Iterator<Item: Row>> FusedIterator for TryInsert<V, I> {}

/// The iterator of [`insert`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Insert<V, I>(TryInsert<V, I>);

impl<V: Iterator<Item: Into<Value>>, I: Iterator<Item: Row>> Iterator for Insert<V, I> {
    type Item = Value;

    fn next(&mut self) -> Option<Value> {
        self.0.next().map(row_either_way)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn fold<B, F: FnMut(B, Value) -> B>(self, start: B, f: F) -> B {
        self.0.map(row_either_way).fold(start, f)
    }
}

impl<V: Iterator<Item: Into<Value>>, I: ExactSizeIterator<Item: Row>> ExactSizeIterator for Insert<V, I> {}
impl<V: Iterator<Item: Into<Value>>, I: Iterator<Item: Row>> FusedIterator for Insert<V, I> {}

fn row_either_way(outcome: Result<Value, InsertError>) -> Value {
    outcome.unwrap_or_else(|error| error.0.row)
}

fn set(path: &Path, value: Option<impl Into<Value>>, (index, row): (usize, impl Row)) -> Result<Value, InsertError> {
    let value = value.map_or(Value::Null, Into::into);
    let mut row = row.into_value();
    // Only new, empty objects lie beyond the first change, so a row that fails has not been touched.
    match path.legs()[0].iter().try_fold(&mut row, place_for) {
        Ok(place) => {
            *place = value;
            Ok(row)
        }
        Err(obstacle) => Err(InsertError(Box::new(Refusal { index, path: path.to_string(), obstacle, row, value }))),
    }
}

/// The place for `key` in `parent`, made if need be, or words for why there is none.
fn place_for<'a>(parent: &'a mut Value, key: &Key) -> Result<&'a mut Value, String> {
    let obstacle = match parent {
        Value::Null | Value::Object(_) => return Ok(&mut parent[&key.name]),
        Value::Array(items) => match key.index {
            Some(index) if index < items.len() => return Ok(&mut items[index]),
            Some(index) if index == items.len() => {
                items.push(Value::Null);
                return Ok(&mut items[index]);
            }
            _ => format!("a list of length {}", items.len()),
        },
        Value::Bool(_) => "a boolean".to_owned(),
        Value::Number(_) => "a number".to_owned(),
        Value::String(_) => "a string".to_owned(),
    };
    Err(format!("{obstacle} has no place for `{}`", key.name))
}

/// A row that [`try_insert`] could not change without losing some of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InsertError(Box<Refusal>);

/// Boxed, so that a `Result` of a row is hardly larger than the row.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Refusal {
    index: usize,
    path: String,
    obstacle: String,
    row: Value,
    value: Value,
}

impl InsertError {
    /// The position of the row in the input, counted from 0.
    pub fn index(&self) -> usize {
        self.0.index
    }

    /// The row, unchanged, and the value that was meant for it.
    pub fn into_parts(self) -> (Value, Value) {
        (self.0.row, self.0.value)
    }
}

impl Display for InsertError {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Refusal { index, path, obstacle, .. }: &Refusal = &self.0;
        write!(formatter, "cannot insert at `{path}` in the row at index {index}: {obstacle}")
    }
}

impl Error for InsertError {}
