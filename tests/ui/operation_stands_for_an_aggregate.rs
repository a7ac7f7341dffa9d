use collection_core::prelude::*;

fn main() {
    let _ = pipe!([(1u32, 2u32)] |> aggregate_by(_.0, count));
}
