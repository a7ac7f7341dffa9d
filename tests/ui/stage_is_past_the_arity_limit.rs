use collection_core::prelude::*;

fn main() {
    let _ = pipe!(0 |> wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
}
