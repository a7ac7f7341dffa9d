use collection_core::prelude::*;

fn main() {
    let _ = pipe!([0.5f64, 1.5] |> frequency);
}
