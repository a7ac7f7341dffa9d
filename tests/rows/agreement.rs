//! What has to hold for any bytes at all. The fuzzer runs this too.

use std::fmt::Debug;
use std::io::{self, Read};

use collection_core::io::{csv_of, csv_to};
use serde::Deserialize;
use serde::de::DeserializeOwned;

#[derive(Debug, Deserialize)]
#[expect(dead_code, reason = "the fields are compared as they print")]
struct Named {
    a: String,
    b: Option<f64>,
    c: Option<i16>,
}

/// Gives so many bytes at a time. With few, no row is long enough for the reader's shortcut.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let most = buffer.len().min(self.1);
        self.0.read(&mut buffer[..most])
    }
}

fn is_the_same_however_it_arrives<T: DeserializeOwned + Debug>(bytes: &[u8]) {
    let outcomes = |step| {
        let rows = csv_of::<T>(Trickle(bytes, step)).max_line_len(300);
        Vec::from_iter(rows.map(|row| format!("{:?}", row.map_err(|error| error.to_string()))))
    };
    let whole = outcomes(usize::MAX);
    assert_eq!(outcomes(1), whole, "{:?}", String::from_utf8_lossy(bytes));
    assert_eq!(outcomes(71), whole, "{:?}", String::from_utf8_lossy(bytes));
}

pub fn check(bytes: &[u8]) {
    // The first kilobyte decides whether text is UTF-16, and a reader is not kept waiting for that much.
    if !bytes.contains(&0) && (str::from_utf8(bytes).is_ok() || bytes.first() == Some(&b'\n')) {
        is_the_same_however_it_arrives::<Named>(bytes);
        is_the_same_however_it_arrives::<(String, Option<f32>)>(bytes);
        is_the_same_however_it_arrives::<serde_json::Value>(bytes);
    }
    let rows = Vec::from_iter(
        csv_of::<(String, String)>(bytes).flatten().filter(|row| !format!("{}{}", row.0, row.1).contains('\0')),
    );
    let mut copy = Vec::new();
    csv_to(&mut copy, &rows).unwrap();
    assert_eq!(Vec::from_iter(csv_of::<(String, String)>(&copy[..]).map(Result::unwrap)), rows);
}
