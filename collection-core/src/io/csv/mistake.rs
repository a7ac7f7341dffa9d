//! Why serde has made no value of a row.

use std::fmt::{self, Display, Formatter};

use serde::de;

/// It is boxed so that the result for a cell is no larger than the cell's value.
#[derive(Debug)]
pub(super) struct Mistake(pub(super) Box<Details>);

#[derive(Debug)]
pub(super) enum Details {
    MissingColumn(&'static str),
    DoubledColumn(&'static str),
    Value { column: Option<usize>, cause: String, remedy: Option<&'static str> },
}

impl Mistake {
    #[cold]
    pub(super) fn new(cause: impl Into<String>, remedy: Option<&'static str>) -> Self {
        Self(Box::new(Details::Value { column: None, cause: cause.into(), remedy }))
    }

    /// Whatever arises in a cell is that cell's, even if its type reports a field of its own as missing.
    #[cold]
    pub(super) fn in_column(self, column: usize) -> Self {
        let remedy = if let Details::Value { remedy, .. } = *self.0 { remedy } else { None };
        Self(Box::new(Details::Value { column: Some(column), cause: self.to_string(), remedy }))
    }
}

impl de::Error for Mistake {
    fn custom<T: Display>(message: T) -> Self {
        Self::new(message.to_string(), None)
    }

    fn missing_field(field: &'static str) -> Self {
        Self(Box::new(Details::MissingColumn(field)))
    }

    fn duplicate_field(field: &'static str) -> Self {
        Self(Box::new(Details::DoubledColumn(field)))
    }
}

impl Display for Mistake {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            Details::MissingColumn(field) => write!(formatter, "the column `{field}` is missing"),
            Details::DoubledColumn(field) => write!(formatter, "the column `{field}` is doubled"),
            Details::Value { cause, .. } => formatter.write_str(cause),
        }
    }
}

impl std::error::Error for Mistake {}
