use collection_core::prelude::*;

fn volume(width: i32, height: i32, depth: i32) -> i32 {
    width * height * depth
}

fn main() {
    let _ = pipe!(1..4 |> map(volume) |> count);
}
