use collection_core::prelude::*;

fn main() {
    let _ = pipe!([[1, 2]] |> filter(_ |> count > 1) |> count);
}
