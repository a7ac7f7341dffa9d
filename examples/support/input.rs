//! The text that a program was asked to read: a file, standard input, or its own sample.

use std::fmt::Display;
use std::fs::File;
use std::io::{Read, stdin};
use std::path::{Path, PathBuf};

use collection_core::io::{self, Encoding, ReadError};
use collection_core::prelude::*;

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

    pub fn blocks(self, size: usize) -> impl Iterator<Item = Outcome<String>> {
        pipe!(self.reader |> io::blocks_of(size) |> .encoding(self.encoding) |> explained(self.name))
    }
}

fn named_encoding(arguments: &Arguments) -> Outcome<Option<&'static Encoding>> {
    Ok(arguments.get::<String>("--encoding")?.as_deref().map(io::encoding).transpose()?)
}

/// Words each error for the user of a program, who has `--encoding` and no methods to call.
fn explained(name: String, texts: impl Iterator<Item = io::Result<String>>) -> impl Iterator<Item = Outcome<String>> {
    texts.map(move |text| text.map_err(|error| explain(&name, error).into()))
}

fn explain(name: impl Display, error: io::Error) -> String {
    match error.downcast::<ReadError>() {
        Ok(error) => match error.likely_encoding() {
            Some(likely) => {
                format!("{name}: {}; name the encoding, as in --encoding {}", error.summary(), likely.name())
            }
            None => format!("{name}: {}", error.summary()),
        },
        Err(error) => format!("{name}: {error}"),
    }
}
