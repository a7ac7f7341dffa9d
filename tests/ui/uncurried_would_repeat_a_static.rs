use collection_core::prelude::*;

#[curry(uncurried = plain)]
fn add(a: i32, b: i32) -> i32 {
    static BASE: i32 = 0;
    BASE + a + b
}

fn main() {
    let _ = add(1)(2);
}
