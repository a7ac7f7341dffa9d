use collection_core::prelude::*;

fn main() {
    let _ = pipe!(["a"] |> map(_ * 2) |> count);
}
