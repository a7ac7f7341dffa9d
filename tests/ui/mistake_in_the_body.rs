use collection_core::prelude::*;

#[curry]
fn add(a: i32, b: i32) -> i32 {
    let sum = a + b;
    sum.to_string()
}

fn main() {}
