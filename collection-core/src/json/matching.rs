//! Selecting rows by example.

use std::borrow::Borrow;
use std::iter::Filter;

use serde_json::{Number, Value};

use super::path::Path;
use super::row::Row;

/// Yields the rows that meet all `conditions`, an object that maps paths to the values wanted there.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let rows = [json!({"size": {"cm": 2.0}, "tags": ["new", "red"]}), json!({"size": {"cm": 2}, "tags": []})];
/// assert_eq!(pipe!(&rows |> json::matching(json!({"size.cm": 2})) |> count), 2);
/// assert_eq!(pipe!(&rows |> json::matching(json!({"size.cm": 2, "tags.*": "red"})) |> count), 1);
/// ```
///
/// Numbers compare by value, at any depth. A missing field is null. With a wildcard, one match is enough.
///
/// # Panics
///
/// If `conditions` is not an object, or one of its keys is not a [`Path`].
#[doc(alias = "match", alias = "firstMatch")]
#[track_caller]
pub fn matching<C: Borrow<Value>, I: IntoIterator<Item: Row>>(
    conditions: C,
    rows: I,
) -> Filter<I::IntoIter, impl FnMut(&I::Item) -> bool + Clone + use<C, I>> {
    let Value::Object(fields) = conditions.borrow() else {
        panic!("json::matching: the conditions must be an object of paths and values, but are {}", conditions.borrow());
    };
    // A loop, because a closure would hide the caller's line from the panic.
    let mut conditions = Vec::new();
    for (path, wanted) in fields {
        conditions.push((Path::argument("matching", path), wanted.clone()));
    }
    rows.into_iter().filter(move |row| {
        conditions.iter().all(|(path, wanted)| path.values(row.borrow()).any(|found| same_value(found, wanted)))
    })
}

fn same_value(left: &Value, right: &Value) -> bool {
    let mut pending = Vec::new();
    let mut next = Some((Some(left), right));
    while let Some(pair) = next {
        match pair {
            (Some(Value::Array(left)), Value::Array(right)) if left.len() == right.len() => {
                pending.extend(left.iter().map(Some).zip(right));
            }
            (Some(Value::Object(left)), Value::Object(right)) if left.len() == right.len() => {
                pending.extend(right.iter().map(|(name, value)| (left.get(name), value)));
            }
            (Some(Value::Number(left)), Value::Number(right)) if same_number(left, right) => {}
            (Some(left), right) if left == right => {}
            _ => return false,
        }
        next = pending.pop();
    }
    true
}

/// Integers past 2^53 round to the same float as their neighbours, so the whole parts are compared too.
fn same_number(left: &Number, right: &Number) -> bool {
    let whole = |number: &Number| number.as_i128().or_else(|| number.as_f64().map(|float| float as i128));
    left.as_f64() == right.as_f64() && whole(left) == whole(right)
}
