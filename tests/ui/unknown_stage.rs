use collection_core::prelude::*;

fn main() {
    let _ = pipe!(
        1..4
        |> fliter(_ > 1)
        |> count
    );
}
