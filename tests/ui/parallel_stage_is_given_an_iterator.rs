use collection_core::{par, prelude::*};

fn main() {
    let _ = pipe!(1..9u32 |> filter(_ > 1) |> par::map(_ * 2) |> par::sum);
}
