use collection_core::prelude::*;

fn main() {
    let _ = pipe!([(1u32, 2u32)] |> aggregate((count, sum(_.1))));
}
