//! The tables, as a user has them: vectors of structs, read from CSV files, with a `String` for each text.

use std::path::Path;

use collection_core::{io, prelude::*};
use serde::{Deserialize, de::DeserializeOwned};

/// `id3` and `id6` take very many values, and the other keys few.
#[derive(Deserialize)]
pub struct Reading {
    pub id1: String,
    pub id2: String,
    pub id3: String,
    pub id4: u32,
    pub id5: u32,
    pub id6: u32,
    pub v1: i64,
    pub v2: i64,
    pub v3: f64,
}

/// It has a key into each of the three other tables, and the medium one's as text too.
#[derive(Deserialize)]
pub struct Fact {
    pub small: u32,
    pub medium: u32,
    pub large: u32,
    pub label: String,
    pub v1: f64,
}

#[derive(Deserialize)]
pub struct Other {
    pub key: u32,
    pub label: String,
    pub v2: f64,
}

pub struct Tables {
    pub readings: Vec<Reading>,
    pub facts: Vec<Fact>,
    pub small: Vec<Other>,
    pub medium: Vec<Other>,
    pub large: Vec<Other>,
}

impl Tables {
    pub fn read(folder: &Path) -> io::Result<Self> {
        Ok(Self {
            readings: read(folder, "readings")?,
            facts: read(folder, "facts")?,
            small: read(folder, "small")?,
            medium: read(folder, "medium")?,
            large: read(folder, "large")?,
        })
    }
}

fn read<T: DeserializeOwned>(folder: &Path, table: &str) -> io::Result<Vec<T>> {
    pipe!(folder.join(table).with_extension("csv") |> io::read_csv::<T> |> try_to_vec)
}
