use collection_core::prelude::*;

fn main() {
    let _ = pipe!(
        true
        |> take(2)
        |> map(_ + 1)
        |> sum
    );
}
