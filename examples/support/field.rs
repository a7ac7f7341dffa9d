//! The name of one value in a row.

use std::error::Error;
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use collection_core::json;

use super::Outcome;

/// A path from the command line, checked so that `json::text` and `json::number` will take it.
pub struct Field(json::Path);

impl FromStr for Field {
    type Err = Box<dyn Error + Send + Sync>;

    fn from_str(text: &str) -> Outcome<Self> {
        let path: json::Path = text.parse()?;
        if path.has_wildcard() { Err("it must name one value, but has a wildcard".into()) } else { Ok(Self(path)) }
    }
}

impl Field {
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }
}

impl Display for Field {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
