use collection_core::prelude::*;

fn main() {
    let _ = pipe!(&[Some(1), None] |> median);
}
