use collection_core::prelude::*;

#[curry]
const fn add(a: i32, b: i32) -> i32 {
    a + b
}

fn main() {}
