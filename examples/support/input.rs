//! The text that a program was asked to read: a file, standard input, or its own sample.

use std::fmt::Display;
use std::fs::File;
use std::io::{Cursor, Read, empty, stdin};
use std::mem;
use std::path::{Path, PathBuf};

use collection_core::io::{self, Encoding, ReadError};
use collection_core::prelude::*;
use serde::de::DeserializeOwned;

use super::{Arguments, Outcome};

pub struct Input {
    name: String,
    reader: Box<dyn Read>,
    encoding: Option<&'static Encoding>,
}

impl Input {
    /// The operand `FILE`, or `sample` if there is none.
    pub fn open_or(sample: &'static str, arguments: &Arguments) -> Outcome<Self> {
        let path = arguments.path("FILE");
        match path {
            Some(path) => Self::open(&path, arguments),
            None => {
                named_encoding(arguments)?;
                Ok(Self { name: "the sample".to_owned(), reader: Box::new(sample.as_bytes()), encoding: None })
            }
        }
    }

    /// The file at `path`, or standard input for `-`, in the encoding that `--encoding` names.
    pub fn open(path: &Path, arguments: &Arguments) -> Outcome<Self> {
        let encoding = named_encoding(arguments)?;
        if path.as_os_str() == "-" {
            return Ok(Self { name: "standard input".to_owned(), reader: Box::new(stdin()), encoding });
        }
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| format!("{name}: {error}"))?;
        Ok(Self { name, reader: Box::new(file), encoding })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn lines(self) -> impl Iterator<Item = Outcome<String>> {
        pipe!(self.reader |> io::lines_of |> .encoding(self.encoding) |> explained(self.name))
    }

    /// The first character that is not white space, if the text starts with one that can be read. Nothing is consumed.
    pub fn peek(&mut self) -> Outcome<Option<char>> {
        const HEAD_LEN: u64 = 4096;

        let mut head = Vec::new();
        self.reader.by_ref().take(HEAD_LEN).read_to_end(&mut head).map_err(|error| explain(&self.name, error))?;
        let first = pipe!(&head[..] |> io::chars_of |> .encoding(self.encoding) |> flatten |> find(!_.is_whitespace()));
        self.reader = Box::new(Cursor::new(head).chain(mem::replace(&mut self.reader, Box::new(empty()))));
        Ok(first)
    }

    /// The rows of CSV, as the options `--separator` and `--decimal-mark` say.
    pub fn csv<T: DeserializeOwned>(self, arguments: &Arguments) -> Outcome<impl Iterator<Item = Outcome<T>> + use<T>> {
        let mut rows = io::csv_of::<T>(self.reader).encoding(self.encoding);
        match arguments.get::<char>("--separator")? {
            Some(mark) if mark.is_ascii() && !matches!(mark, '"' | '\r' | '\n') => rows = rows.separator(mark),
            Some(other) => {
                return Err(format!("bad --separator {other:?}: it must be ASCII, and no quote or line end").into());
            }
            None => {}
        }
        match arguments.get::<char>("--decimal-mark")? {
            Some(mark @ ('.' | ',')) => rows = rows.decimal_mark(mark),
            Some(other) => return Err(format!("bad --decimal-mark {other:?}: it must be `.` or `,`").into()),
            None => {}
        }
        Ok(explained(self.name, rows))
    }

    pub fn blocks(self, size: usize) -> impl Iterator<Item = Outcome<String>> {
        pipe!(self.reader |> io::blocks_of(size) |> .encoding(self.encoding) |> explained(self.name))
    }
}

fn named_encoding(arguments: &Arguments) -> Outcome<Option<&'static Encoding>> {
    Ok(arguments.get::<String>("--encoding")?.as_deref().map(io::encoding).transpose()?)
}

/// Words each error for the user of a program, who has flags and no methods to call.
fn explained<T>(name: String, items: impl Iterator<Item = io::Result<T>>) -> impl Iterator<Item = Outcome<T>> {
    items.map(move |item| item.map_err(|error| explain(&name, error).into()))
}

fn explain(name: impl Display, error: io::Error) -> String {
    match error.downcast::<ReadError>() {
        Ok(error) => match error.likely_encoding() {
            Some(likely) => {
                format!("{name}: {}; name the encoding, as in --encoding {}", error.summary(), likely.name())
            }
            None => {
                let flags = [(".decimal_mark(", "--decimal-mark"), (".separator(", "--separator")];
                let advice = pipe!(flags |> find(error.to_string().contains(_.0)) |> .map(format!("; see {}", _.1)));
                format!("{name}: {}{}", error.summary(), advice.unwrap_or_default())
            }
        },
        Err(error) => format!("{name}: {error}"),
    }
}
