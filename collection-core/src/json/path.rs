//! Dotted paths and their syntax.

use std::error::Error;
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use serde_json::Value;

use super::row::Row;

/// A way into a row: keys and list indexes, joined by dots.
///
/// | Path | Leads to |
/// | --- | --- |
/// | `a.b` | the field `b` of the field `a` |
/// | `a.0` | the first item of the list `a`, or the field `0` if `a` is an object |
/// | `a.*.b`, `a.{*}.b` | the field `b` of every item of a list, or of every value of an object |
/// | `a\.b` | the one field `a.b`; a backslash also makes `*`, `{` and `\` literal |
///
/// ```
/// # use collection_core::json::{Path, json};
/// let path: Path = r"hosts.example\.org.0".parse()?;
/// assert_eq!(path.get(&json!({"hosts": {"example.org": [80, 443]}})), Some(&json!(80)));
/// assert!("a..b".parse::<Path>().is_err());
/// # Ok::<(), collection_core::json::PathError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Path {
    text: String,
    /// The runs of keys that the wildcards separate, so one more than there are wildcards.
    legs: Vec<Vec<Key>>,
}

/// One step of a path.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub(super) name: String,
    pub(super) index: Option<usize>,
}

impl Key {
    fn new(name: String) -> Self {
        Self { index: name.parse().ok().filter(|_| !name.starts_with('+')), name }
    }
}

pub(super) fn follow<R: Row>(keys: &[Key], row: R) -> Option<R> {
    keys.iter().try_fold(row, |value, key| value.child(&key.name, key.index))
}

impl Path {
    /// The path as it was written.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Whether the path has a wildcard, and so can lead to many values.
    pub fn has_wildcard(&self) -> bool {
        self.legs.len() > 1
    }

    /// The value at this path of `row`. A path with a wildcard names no one value, and gives `None`.
    pub fn get<'a>(&self, row: &'a Value) -> Option<&'a Value> {
        if self.has_wildcard() { None } else { follow(&self.legs[0], row) }
    }

    pub(super) fn legs(&self) -> &[Vec<Key>] {
        &self.legs
    }

    /// Parses an argument of `operation`.
    #[track_caller]
    pub(super) fn argument(operation: &str, text: &str) -> Self {
        match text.parse() {
            Ok(path) => path,
            Err(error) => panic!("json::{operation}: {error}"),
        }
    }

    /// Parses an argument of an `operation` that works on one value of each row.
    #[track_caller]
    pub(super) fn argument_without_wildcard(operation: &str, text: &str) -> Self {
        let path = Self::argument(operation, text);
        assert!(!path.has_wildcard(), "json::{operation}: the path `{text}` must name one value, but has a wildcard");
        path
    }
}

impl FromStr for Path {
    type Err = PathError;

    fn from_str(text: &str) -> Result<Self, PathError> {
        let malformed = |reason: &'static str| PathError { text: text.to_owned(), reason };
        let (mut legs, mut leg) = (Vec::new(), Vec::new());
        let mut rest = Some(text);
        while let Some(unread) = rest {
            if matches!(unread.split('.').next(), Some("*" | "{*}")) {
                legs.push(std::mem::take(&mut leg));
                rest = unread.split_once('.').map(|(_, after)| after);
            } else {
                let name: String;
                (name, rest) = split_key(unread).map_err(malformed)?;
                leg.push(Key::new(name));
            }
        }
        legs.push(leg);
        Ok(Self { text: text.to_owned(), legs })
    }
}

/// The first key without its escapes, and what follows its dot if it has one.
fn split_key(text: &str) -> Result<(String, Option<&str>), &'static str> {
    let mut name = String::new();
    let mut characters = text.chars();
    let rest = loop {
        match characters.next() {
            None => break None,
            Some('.') => break Some(characters.as_str()),
            Some('*') => return Err(r"a wildcard stands alone between dots, and `\*` is a star in a key"),
            Some('\\') => match characters.next() {
                Some(escaped @ ('.' | '*' | '{' | '\\')) => name.push(escaped),
                _ => return Err(r"a backslash must be followed by `.`, `*`, `{` or `\`"),
            },
            Some(character) => name.push(character),
        }
    };
    if name.is_empty() { Err(r"a key is empty, and `\.` is a dot in a key") } else { Ok((name, rest)) }
}

impl Display for Path {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.text.fmt(formatter)
    }
}

/// A text that is not a [`Path`], and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PathError {
    text: String,
    reason: &'static str,
}

impl Display for PathError {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "the path `{}` is malformed: {}", self.text, self.reason)
    }
}

impl Error for PathError {}
