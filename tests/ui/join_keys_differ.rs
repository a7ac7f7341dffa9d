use collection_core::prelude::*;

fn main() {
    let _ = pipe!([(1u32, "a")] |> inner_join([("a", 2u8)], _.0, _.0) |> count);
}
