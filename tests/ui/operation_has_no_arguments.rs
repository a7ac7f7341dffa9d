use collection_core::prelude::*;

fn main() {
    let _ = pipe!(1..4 |> map |> count);
}
