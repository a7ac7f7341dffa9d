use collection_core::prelude::*;

fn main() {
    let _ = pipe!(_.iter() |> count);
}
