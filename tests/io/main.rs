//! `io`: files as people save them, readers that misbehave, and the memory that streaming takes.

mod encodings;
mod failures;
mod items;
mod readers;

use collection_core::{io, prelude::*};

fn lines(bytes: &[u8]) -> io::Result<Vec<String>> {
    pipe!(bytes |> io::lines_of |> try_to_vec)
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

/// The items before the one error, and that error, which must end the stream for good.
#[track_caller]
fn until_error<T>(mut items: impl Iterator<Item = io::Result<T>>) -> (Vec<T>, io::Error) {
    let mut before = Vec::new();
    loop {
        match items.next().expect("an error before the end") {
            Ok(item) => before.push(item),
            Err(error) => {
                assert!(items.next().is_none() && items.next().is_none(), "an item follows the error");
                return (before, error);
            }
        }
    }
}
