use collection_core::prelude::*;

fn main() {
    let _ = pipe!(["a"] |> filter(_.age > 1) |> count);
}
