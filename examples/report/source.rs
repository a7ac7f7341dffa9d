//! The rows of a report, from JSON or from CSV.

use collection_core::Either;
use collection_core::json::Value;
use collection_core::json::serde_json::Map;
use collection_core::prelude::*;

use crate::support::{Arguments, Input, Outcome, rows};

/// Text that does not open with a bracket is taken for CSV.
pub fn json_or_csv(mut input: Input, arguments: &Arguments) -> Outcome<impl Iterator<Item = Outcome<Value>> + use<>> {
    Ok(match input.peek()? {
        Some('{' | '[') | None => Either::Left(rows(input)),
        Some(_) => Either::Right(pipe!(input.csv(arguments)? |> map_ok(nested))),
    })
}

/// A column such as `customer.city` becomes a field inside a field, which is where a path of that spelling leads.
fn nested(cells: Map<String, Value>) -> Value {
    let mut row = Value::Object(cells.clone());
    for (name, cell) in cells {
        let place = name.split('.').try_fold(&mut row, |outer, part| match outer {
            Value::Null | Value::Object(_) => Some(&mut outer[part]),
            _ => None,
        });
        if let Some(place @ Value::Null) = place {
            *place = cell;
        }
    }
    row
}
