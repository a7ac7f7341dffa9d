use collection_core::prelude::*;

fn main() {
    let _ = pipe!([1, 2] |> count(_ > 1) |> _ + 1);
}
