#![deny(warnings)]
use collection_core::prelude::*;

fn main() {
    let _ = pipe!([[1, 2, 3], [4, 5, 6]] |> transpose |> count);
}
