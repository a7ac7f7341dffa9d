//! Typed rows, in from CSV and JSON Lines and out again.

mod agreement;
mod as_saved;
mod json_lines;
mod limits;
mod numbers;
mod parallel;
mod properties;
mod refusals;
mod replacing;
mod tables;
mod types;
mod writing;

use std::fmt::Debug;

use collection_core::{io, prelude::*};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Sale {
    shop: String,
    units: u32,
    unit_price: f64,
}

fn sale(shop: &str, units: u32, unit_price: f64) -> Sale {
    Sale { shop: shop.to_owned(), units, unit_price }
}

fn read<T: DeserializeOwned>(text: &str) -> io::Result<Vec<T>> {
    pipe!(text.as_bytes() |> io::csv_of::<T> |> try_to_vec)
}

#[track_caller]
fn assert_says(result: io::Result<impl Debug>, words: &[&str]) {
    let message = result.unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "{message:?} lacks some of {words:?}");
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> io::Result<usize>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}
