//! Functions of one row, to use as keys, values and tests.

use serde_json::Value;

use super::path::Path;

/// A function that gives the number at `path` of a row, or `None` if anything else is there, text of digits included.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let rows = [json!({"n": 4}), json!({}), json!({"n": 2.5})];
/// assert_eq!(pipe!(&rows |> filter_map(json::number("n")) |> sum), 6.5);
/// assert_eq!(pipe!(&rows |> max_by(json::number("n"))), Some(&rows[0]));
/// ```
///
/// # Panics
///
/// If `path` is not a [`Path`], or has a wildcard.
#[doc(alias = "sumOf", alias = "avg", alias = "median", alias = "sortBy", alias = "max", alias = "min")]
#[track_caller]
pub fn number(path: &str) -> impl Fn(&Value) -> Option<f64> + Clone + Send + Sync + use<> {
    let path = Path::argument_without_wildcard("number", path);
    move |row| path.get(row)?.as_f64()
}

/// A function that gives the string, number or boolean at `path` of a row as text, or `None` if anything else is there.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// let rows = [json!({"size": "M"}), json!({"size": 38}), json!({"size": null})];
/// assert_eq!(pipe!(rows |> filter_map(json::text("size")) |> to_vec), ["M", "38"]);
/// ```
///
/// # Panics
///
/// If `path` is not a [`Path`], or has a wildcard.
#[doc(alias = "groupBy", alias = "indexBy", alias = "countBy", alias = "combine")]
#[track_caller]
pub fn text(path: &str) -> impl Fn(&Value) -> Option<String> + Clone + Send + Sync + use<> {
    let path = Path::argument_without_wildcard("text", path);
    move |row| match path.get(row)? {
        Value::String(text) => Some(text.clone()),
        scalar @ (Value::Number(_) | Value::Bool(_)) => Some(scalar.to_string()),
        Value::Null | Value::Array(_) | Value::Object(_) => None,
    }
}

/// Whether PHP takes the value for true: all but `null`, `false`, zero, `""`, `"0"`, `[]` and `{}`.
///
/// ```
/// # use collection_core::{json::{self, json}, prelude::*};
/// assert_eq!(pipe!([json!(0), json!("0"), json!("no"), json!([])] |> filter(json::truthy) |> to_vec), ["no"]);
/// ```
#[doc(alias = "falsy", alias = "nullsy")]
pub fn truthy(value: &Value) -> bool {
    match value {
        Value::Null => false,
        Value::Bool(flag) => *flag,
        Value::Number(number) => number.as_f64() != Some(0.0),
        Value::String(text) => !matches!(text.as_str(), "" | "0"),
        Value::Array(items) => !items.is_empty(),
        Value::Object(fields) => !fields.is_empty(),
    }
}
