//! What follows `--where`: a path, an operator and a value.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::error::Error;
use std::str::FromStr;

use collection_core::json::{Path, Value};
use collection_core::prelude::*;

use crate::support::Outcome;
use crate::tidy;

/// Each operator with the outcomes of a comparison that it accepts. `None` is that of values that have no order.
const OPERATORS: [(&str, &[Option<Ordering>]); 7] = [
    ("!=", &[Some(Less), Some(Greater), None]),
    ("<=", &[Some(Less), Some(Equal)]),
    (">=", &[Some(Greater), Some(Equal)]),
    ("==", &[Some(Equal)]),
    ("=", &[Some(Equal)]),
    ("<", &[Some(Less)]),
    (">", &[Some(Greater)]),
];

pub struct Condition {
    path: Path,
    accepted: &'static [Option<Ordering>],
    value: String,
}

impl FromStr for Condition {
    type Err = Box<dyn Error + Send + Sync>;

    fn from_str(text: &str) -> Outcome<Self> {
        let (path, rest) = text.split_at(text.find(['!', '<', '>', '=']).unwrap_or(text.len()));
        let (operator, accepted) = pipe!(OPERATORS |> find(rest.starts_with(_.0)))
            .ok_or("expected a path, one of = != < <= > >=, and a value")?;
        Ok(Self { path: path.trim().parse()?, accepted, value: tidy(&rest[operator.len()..]) })
    }
}

impl Condition {
    /// With a wildcard in the path, one value that passes is enough.
    pub fn holds(&self, row: &Value) -> bool {
        self.path.values(row).any(|found| self.accepted.contains(&self.compare(found)))
    }

    /// The command line has no types, so the value is read as whatever the row has in its place.
    fn compare(&self, found: &Value) -> Option<Ordering> {
        match found {
            Value::Number(number) => match (number.as_i128(), self.value.parse::<i128>()) {
                (Some(whole), Ok(wanted)) => Some(whole.cmp(&wanted)),
                _ => number.as_f64()?.partial_cmp(&self.value.parse().ok()?),
            },
            Value::String(text) => Some(tidy(text).cmp(&self.value)),
            other => (self.value.parse::<Value>().ok()? == *other).then_some(Equal),
        }
    }
}
