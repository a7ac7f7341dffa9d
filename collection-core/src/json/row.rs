//! Taking a row apart in the same way whether it is owned or borrowed.

use std::borrow::{Borrow, Cow};
use std::fmt::Debug;
use std::{slice, vec};

use either::Either;
use serde_json::{Value, map};

/// A row of JSON: a [`Value`], whose parts are moved out, or a `&Value`, whose parts are borrowed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a row of JSON", label = "expected `Value` or `&Value` items")]
pub trait Row: Borrow<Value> + Parts {}

impl Row for Value {}
impl Row for &Value {}

/// Public in name only: it cannot be reached from outside, which seals [`Row`].
pub trait Parts: Clone + Debug {
    type Children: Iterator<Item = Self> + Clone + Debug;

    fn null() -> Self;

    fn into_value(self) -> Value;

    /// The field `name` of an object, or the item `index` of a list.
    fn child(self, name: &str, index: Option<usize>) -> Option<Self>;

    /// The items of a list or the values of an object.
    fn children(self) -> Self::Children;

    /// Hands over each child with its name, or its index as text.
    fn for_each_field(self, visit: impl FnMut(Cow<'_, str>, Self));
}

impl Parts for Value {
    type Children = vec::IntoIter<Value>;

    fn null() -> Self {
        Value::Null
    }

    fn into_value(self) -> Value {
        self
    }

    fn child(self, name: &str, index: Option<usize>) -> Option<Self> {
        match self {
            Value::Object(mut fields) => fields.get_mut(name).map(Value::take),
            Value::Array(items) => items.into_iter().nth(index?),
            _ => None,
        }
    }

    fn children(self) -> Self::Children {
        let children = match self {
            Value::Object(fields) => fields.into_values().collect(),
            Value::Array(items) => items,
            _ => Vec::new(),
        };
        children.into_iter()
    }

    fn for_each_field(self, mut visit: impl FnMut(Cow<'_, str>, Self)) {
        match self {
            Value::Object(fields) => {
                fields.into_iter().for_each(|(name, value)| visit(name.into(), value));
            }
            other => visit_by_index(other, visit),
        }
    }
}

impl<'a> Parts for &'a Value {
    type Children = Either<map::Values<'a>, slice::Iter<'a, Value>>;

    fn null() -> Self {
        &Value::Null
    }

    fn into_value(self) -> Value {
        self.clone()
    }

    fn child(self, name: &str, index: Option<usize>) -> Option<Self> {
        match self {
            Value::Object(fields) => fields.get(name),
            Value::Array(items) => items.get(index?),
            _ => None,
        }
    }

    fn children(self) -> Self::Children {
        match self {
            Value::Object(fields) => Either::Left(fields.values()),
            Value::Array(items) => Either::Right(items.iter()),
            _ => Either::Right([].iter()),
        }
    }

    fn for_each_field(self, mut visit: impl FnMut(Cow<'_, str>, Self)) {
        match self {
            Value::Object(fields) => fields.iter().for_each(|(name, value)| visit(name.into(), value)),
            other => visit_by_index(other, visit),
        }
    }
}

fn visit_by_index<R: Parts>(list: R, mut visit: impl FnMut(Cow<'_, str>, R)) {
    list.children().enumerate().for_each(|(index, item)| visit(index.to_string().into(), item));
}
