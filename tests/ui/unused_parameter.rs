#![deny(unused_variables)]
use collection_core::prelude::*;

#[curry]
fn second(a: String, b: i32) -> i32 {
    b
}

fn main() {
    let _ = second(String::new())(2);
}
