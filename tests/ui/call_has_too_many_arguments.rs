use collection_core::macros::curry;

#[collection_core::curry]
fn add(a: i32, b: i32) -> i32 {
    a + b
}

fn main() {
    let _ = curry!(add(1)(2, 3));
}
