//! The bytes in which rows cross processes.
//!
//! timely would use bincode, which writes neither names nor types. That is fast, but it cannot read back a row that
//! looks at its input to learn its shape, as a `serde_json::Value` or an untagged enum does. Nothing in a type tells
//! which rows do, so each batch is tried, and one that fails is sent as CBOR.

use std::{any::type_name, error::Error};

use bincode::Options;
use ciborium::{Value, de::from_reader_with_recursion_limit};
use serde::{Serialize, de::DeserializeOwned};

use super::hazards::Hazard;

/// The first byte says which format follows.
const BINCODE: u8 = 0;
const CBOR: u8 = 1;

/// How deep a row may nest in CBOR. Reading takes more stack than writing, so a row that the sender can write might
/// overflow the receiver's.
const DEEPEST: usize = 512;

type Outcome<T> = Result<T, Box<dyn Error>>;

pub(super) fn encode<D: Serialize + DeserializeOwned>(rows: &[D]) -> Vec<u8> {
    let bytes = to_bincode(rows).map_or_else(|| to_cbor(rows), Ok);
    bytes.unwrap_or_else(|error| panic!("dataflow: cannot send a `{}`: {error}", type_name::<D>()))
}

pub(super) fn decode<D: DeserializeOwned>(bytes: &[u8]) -> Vec<D> {
    read(bytes).unwrap_or_else(|error| {
        panic!("dataflow: a `{}` cannot be deserialised from what it was serialised to: {error}", type_name::<D>())
    })
}

fn to_bincode<D: Serialize + DeserializeOwned>(rows: &[D]) -> Option<Vec<u8>> {
    if Hazard::SkippedField.is_in(rows) {
        return None;
    }
    let bytes = bincode_options().serialize(&(BINCODE, rows)).ok()?;
    read::<D>(&bytes).is_ok().then_some(bytes)
}

fn to_cbor(rows: &[impl Serialize]) -> Outcome<Vec<u8>> {
    if Hazard::SomeOfNull.is_in(rows) {
        return Err("it needs a self-describing format, in which its `Some` of a null would arrive as `None`; \
                    put that `Some`'s contents in a tuple or a struct"
            .into());
    }
    // The batch is a level too.
    if Hazard::DeeperThan(DEEPEST + 1).is_in(rows) {
        return Err(
            format!("it needs a self-describing format, in which it may nest {DEEPEST} deep at the most").into()
        );
    }
    let mut bytes = vec![CBOR];
    ciborium::into_writer(rows, &mut bytes)?;
    Ok(bytes)
}

fn read<D: DeserializeOwned>(bytes: &[u8]) -> Outcome<Vec<D>> {
    match bytes {
        [BINCODE, rows @ ..] => Ok(bincode_options().deserialize(rows)?),
        [CBOR, rows @ ..] => from_cbor(rows),
        _ => Err("the sender is another build".into()),
    }
}

/// ciborium's reader lends text and bytes from a buffer of 4 KB, and refuses what is longer. A larger buffer comes only
/// with a fixed depth, but its tree of values has neither limit. The tree is slower, so it is tried second.
fn from_cbor<D: DeserializeOwned>(bytes: &[u8]) -> Outcome<Vec<D>> {
    from_reader_with_recursion_limit(bytes, usize::MAX)
        .or_else(|_| Ok(from_reader_with_recursion_limit::<Value, _>(bytes, usize::MAX)?.deserialized()?))
}

fn bincode_options() -> impl Options {
    bincode::options().with_fixint_encoding().reject_trailing_bytes()
}
