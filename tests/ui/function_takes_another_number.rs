use collection_core::prelude::*;

#[curry]
fn add(a: i32, b: i32) -> i32 {
    a + b
}

fn main() {
    let _ = pipe!([1.5f64] |> map(add(1)) |> count);
}
