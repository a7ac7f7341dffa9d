use collection_core::prelude::*;

fn main() {
    let _ = pipe!([1, 2] |> map(|n| n + _) |> count);
}
